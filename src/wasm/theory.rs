//! Maps of the film, and the inlet theories.

use super::convert::write;
use crate::maps;
use wasm_bindgen::prelude::*;

export! {
    /// H_K, H_M or hc/hmin over (P, S) or (M, L), by a formula or by the solver.
    fn kapitza_map(options: "MapOptions") -> "FilmMap" {
        write(&maps::kapitza_map(&options.read()?)?)
    }

    /// The regime borders and fitted ranges over the plane of a map.
    fn map_overlays(options: "MapOptions") -> "MapOverlays" {
        write(&maps::map_overlays(&options.read()?)?)
    }

    /// The load and speeds that move a contact to a place on a map. Its slide-roll ratio stays.
    fn operating_point(contact: "Contact", point: "MapPoint") -> "OperatingPoint" {
        write(&maps::operating_point(&contact.read()?, &point.read()?)?)
    }

    /// The film by Ertel's theory and its kin. A point contact stands in as a roller of its P and
    /// S.
    fn inlet_theory(contact: "Contact") -> "Noted<InletTheory>" {
        write(&crate::inlet_theory(&contact.read()?)?)
    }

    /// The dimensionless curves of every inlet theory.
    fn inlet_curves() -> "InletCurves" {
        write(&crate::inlet_curves())
    }

    /// The solver's film and pressure for the same roller, and for the rigid ones.
    fn inlet_overlay(contact: "Contact") -> "Noted<InletOverlay>" {
        write(&crate::inlet_overlay(&contact.read()?)?)
    }

    /// The solver's H_K against Ertel's load number, at the contact's speed and with its oil.
    fn inlet_sweep(contact: "Contact") -> "InletSweep" {
        write(&crate::inlet_sweep(&contact.read()?)?)
    }
}
