//! A contact that has been checked, with everything that follows from it directly.

use super::{Contact, Geometry, Groups, Hertz};
use crate::base::{Error, Note, Result, apply, output};
use crate::physics::lubricant::{Fluid, Lubricant};

/// What every model starts from.
#[derive(Debug, Clone, Copy)]
pub struct Conditions {
    /// The contact as it was given.
    pub contact: Contact,
    /// The oil, with the laws fitted.
    pub fluid: Fluid,
    /// Hertz's dry solution.
    pub hertz: Hertz,
    /// The dimensionless groups.
    pub groups: Groups,
    /// The entrainment speed |u₁ + u₂|/2, m/s.
    pub speed: f64,
}

/// The outline of a contact, seen from the motion.
#[apply(output!)]
pub enum Shape {
    /// A strip across the motion.
    Line,
    /// Radii within 5 % of each other.
    Circular,
    /// An ellipse with its long axis across the motion.
    Wide,
    /// An ellipse with its long axis along the motion.
    Slender,
}

const CIRCULAR_RADIUS_RATIO: f64 = 1.05;

impl Conditions {
    /// Checks a contact and derives the rest.
    pub fn new(contact: &Contact) -> Result<Self> {
        contact.validate()?;
        let hertz = Hertz::new(contact.geometry, contact.modulus, contact.load);
        Ok(Self::assemble(*contact, Fluid::new(&contact.lubricant)?, hertz))
    }

    /// The same for one of many contacts, whose oil has been fitted once as `fluid`.
    pub(crate) fn in_fluid(contact: Contact, fluid: Fluid) -> Result<Self> {
        contact.validate()?;
        let hertz = Hertz::new(contact.geometry, contact.modulus, contact.load);
        Ok(Self::assemble(contact, fluid, hertz))
    }

    /// The same contact with another oil, which has been fitted as `fluid`.
    pub(crate) fn with_oil(&self, lubricant: Lubricant, fluid: Fluid) -> Self {
        Self::assemble(Contact { lubricant, ..self.contact }, fluid, self.hertz)
    }

    /// ηβu²/K, on which the inlet's heating rests.
    pub(super) fn thermal_load(&self, beta: f64, conductivity: f64) -> f64 {
        self.fluid.viscosity * beta * self.speed * self.speed / conductivity
    }

    /// The same bodies and oil in pure rolling at another load and speed.
    pub(crate) fn rolling_at(&self, load: f64, speed: f64) -> Self {
        let contact = Contact { load, u1: speed, u2: speed, ..self.contact };
        Self::assemble(contact, self.fluid, self.hertz.scaled(load / self.contact.load))
    }

    /// The same slide-roll ratio at another load and mean speed, for a contact that moves.
    pub(crate) fn running_at(&self, load: f64, speed: f64) -> Self {
        let [u1, u2] = [self.contact.u1, self.contact.u2].map(|u| u * (speed / self.speed));
        let contact = Contact { load, u1, u2, ..self.contact };
        Self::assemble(contact, self.fluid, self.hertz.scaled(load / self.contact.load))
    }

    /// The same mean speed with another sliding speed.
    pub(crate) fn sliding_at(&self, sliding_speed: f64) -> Self {
        let [u1, u2] = [0.5, -0.5].map(|half| self.speed + half * sliding_speed);
        Self { contact: Contact { u1, u2, ..self.contact }, ..*self }
    }

    /// The same Rx, materials, speeds and oil as a line contact.
    pub(crate) fn on_roller(&self, length: f64, load: f64) -> Self {
        let geometry = Geometry::Line { rx: self.hertz.rx, length };
        let hertz = Hertz::new(geometry, self.contact.modulus, load);
        Self::assemble(Contact { geometry, load, ..self.contact }, self.fluid, hertz)
    }

    fn assemble(contact: Contact, fluid: Fluid, hertz: Hertz) -> Self {
        let speed = 0.5 * (contact.u1 + contact.u2).abs();
        let groups = Groups::new(contact.geometry, &hertz, &fluid, contact.load, speed);
        Self { contact, fluid, hertz, groups, speed }
    }

    /// What to know about the oil, at this contact's pressure.
    pub(crate) fn oil_notes(&self) -> Vec<Note> {
        let lubricant = &self.contact.lubricant;
        let named = lubricant.named().map(|(fluid, _)| fluid);
        let on_pressure = named.and_then(|fluid| fluid.pressure_note(self.hertz.max_pressure));
        lubricant.cautions().into_iter().chain(on_pressure).collect()
    }

    /// Whether no oil is carried into the contact.
    pub(crate) fn is_at_rest(&self) -> bool {
        self.speed == 0.0
    }

    /// Refuses a contact that has no film to calculate.
    pub(crate) fn check_moving(&self) -> Result<()> {
        if self.is_at_rest() { Err(Error::out_of_range("u1", self.why_no_film())) } else { Ok(()) }
    }

    /// What to say of one that [is at rest](Self::is_at_rest).
    pub(crate) fn why_no_film(&self) -> &'static str {
        if self.sliding_speed() > 0.0 {
            return "The mean surface speed is zero: the surfaces move equally fast opposite ways, \
                so the contact draws in no oil and has no film. One that heat alone may build is \
                not calculated.";
        }
        "The mean surface speed is zero: the contact is at rest, draws in no oil and has no film."
    }

    /// |u₁ − u₂|, m/s.
    pub fn sliding_speed(&self) -> f64 {
        (self.contact.u1 - self.contact.u2).abs()
    }

    /// D = Rx/Ry, which is 0 for a line.
    pub(crate) fn radius_ratio(&self) -> f64 {
        self.contact.geometry.radius_ratio()
    }

    /// k = b/a, which is infinite for a line.
    pub fn ellipticity(&self) -> f64 {
        self.hertz.ellipticity.unwrap_or(f64::INFINITY)
    }

    /// The outline of the contact.
    pub fn shape(&self) -> Shape {
        match self.contact.geometry {
            Geometry::Line { .. } => Shape::Line,
            Geometry::Point { rx, ry } if ry > CIRCULAR_RADIUS_RATIO * rx => Shape::Wide,
            Geometry::Point { rx, ry } if rx > CIRCULAR_RADIUS_RATIO * ry => Shape::Slender,
            Geometry::Point { .. } => Shape::Circular,
        }
    }
}
