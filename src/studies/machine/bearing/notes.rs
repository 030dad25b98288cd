//! What to beware of in a bearing.

use super::BearingType::{Cylindrical, Spherical};
use super::equilibrium::Element;
use super::{Play, RingLoad, Running};
use crate::base::Note;
use crate::base::Severity::{Caution, Info, Warning};
use crate::base::units::measure::{FILM, FORCE, PRESSURE, SIZE};
use crate::studies::machine::Starved;

/// The pressures at which ISO 76 sets the static rating: for balls, and for rollers.
const STATIC_LIMITS: [f64; 2] = [4.2e9, 4.0e9];
/// The share of that from which a user is warned. A ball then has half of its rated load.
const NEAR_THE_LIMIT: f64 = 0.8;

const WIDE_ELLIPSE: &str = "The contact is more than half as wide as the ball. It may run over \
    the edge of the groove, and Hertz's theory is stretched.";
const NEEDS_THRUST: &str = "A bearing with a contact angle also carries an axial load, which is \
    not counted here. Give that load, and it is shared out with the radial one.";
const ON_RIBS: &str = "The axial load rests on the ribs, against the rollers' ends. That sliding \
    contact is not calculated.";
const BARRELS: &str = "Each barrel roller is taken as a line contact of its full length. At a \
    light load it touches in an ellipse, at a higher pressure.";
const NO_CLEARANCE: &str = "The clearance plays no part: the axial load closes it in a single \
    angled row.";
const OTHER_CLASS: &str = "Only the normal and the C3 clearance are known here, and the nearer \
    one is used. Give the clearance in µm if it matters.";

impl Running {
    pub fn notes(&self, starvation: Option<Starved>) -> Vec<Note> {
        let Self { bearing, geometry, sharing, .. } = self;
        let is_shared_out = sharing.axial_load.is_some();
        let play = match bearing.load {
            RingLoad::Whole { clearance, .. } => clearance,
            RingLoad::Element(_) => None,
        };
        let class = bearing.designation().and_then(|own| own.clearance_class);
        let is_one_sided = geometry.kind.is_one_sided();
        let is_wide = geometry.kind.has_balls()
            && self.governing.iter().any(|one| one.hertz.b > 0.25 * geometry.element_diameter);
        let is_by_stribeck = sharing.radial_load.is_some() && !is_shared_out;
        let is_on_ribs = geometry.kind == Cylindrical && sharing.axial_load > Some(0.0);
        let has_idle_play = is_one_sided && matches!(play, Some(Play::C3 | Play::Given(_)));
        let is_other_class = is_shared_out
            && !is_one_sided
            && play.is_none()
            && class.is_some_and(|class| class != 3);
        let plain = Note::among(&[
            (is_wide && !is_shared_out, Warning, "wide-ellipse", WIDE_ELLIPSE),
            (is_by_stribeck && is_one_sided, Caution, "axial-load-left-out", NEEDS_THRUST),
            (is_on_ribs, Caution, "axial-load-on-ribs", ON_RIBS),
            (is_other_class, Caution, "clearance-class", OTHER_CLASS),
            (has_idle_play, Info, "clearance-unused", NO_CLEARANCE),
            (geometry.kind == Spherical, Info, "barrel-as-line", BARRELS),
        ]);
        let figured = [
            self.near_static_limit(),
            self.past_the_shoulder().filter(|_| is_shared_out),
            self.induced_load(),
            starvation.filter(|_| bearing.oil.supply.is_none()).map(guessed_starvation),
        ];
        figured.into_iter().flatten().chain(plain).collect()
    }

    fn near_static_limit(&self) -> Option<Note> {
        let limit = STATIC_LIMITS[usize::from(!self.geometry.kind.has_balls())];
        let [inner, outer] = self.governing.map(|one| one.hertz.max_pressure);
        let pressure = inner.max(outer);
        (pressure >= NEAR_THE_LIMIT * limit).then(|| {
            let side = if pressure < limit { "near" } else { "past" };
            let text = format!(
                "The pressure, <pressure>, is {side} the <limit> at which steel raceways begin to \
                 dent. That is where a bearing's static load rating lies."
            );
            let note = Note::new(Warning, "static-limit", text);
            note.with("pressure", &PRESSURE, pressure).with("limit", &PRESSURE, limit)
        })
    }

    /// A lighter ball may run higher up its groove than the most loaded one, so all are checked.
    fn past_the_shoulder(&self) -> Option<Note> {
        let (grooves, height) = self.geometry.grooves().zip(self.geometry.shoulder_height)?;
        let (diameter, highest) = (self.geometry.element_diameter, self.elements[0].load);
        let reach = |element: &Element, side: usize| {
            let half_width = self.governing[side].hertz.b * (element.load / highest).cbrt();
            let edge = element.angle + (2.0 * half_width / diameter).min(1.0).asin();
            grooves[side] * diameter * (1.0 - edge.cos())
        };
        let loaded = self.elements.iter().filter(|element| element.load > 0.0);
        let needed = loaded.flat_map(|one| [reach(one, 0), reach(one, 1)]).fold(0.0, f64::max);
        (needed > height).then(|| {
            let is_guessed = self.geometry.estimated.contains(&"shoulderHeight");
            let text = format!(
                "The contact ellipse would pass the shoulder: it reaches <reach> up the groove, \
                 whose height is {}<height>. The edge then carries a far higher pressure, and \
                 breaks the film.",
                if is_guessed { "guessed as " } else { "" }
            );
            let note = Note::new(Warning, "ellipse-past-shoulder", text);
            note.with("reach", &SIZE, needed).with("height", &SIZE, height)
        })
    }

    fn induced_load(&self) -> Option<Note> {
        let load = self.sharing.axial_load.filter(|_| self.sharing.is_axial_load_induced)?;
        let text = "This type cannot carry a radial load alone. It is taken to carry the axial \
            load of <load> that the radial one induces, as against a second bearing.";
        Some(Note::new(Caution, "axial-load-induced", text).with("load", &FORCE, load))
    }
}

fn guessed_starvation(starved: Starved) -> Note {
    let text = format!(
        "Grease starves a contact, and no formula says how much. These films are those of the \
         base oil with a guessed layer of <layer>, which leaves {:.0}\u{a0}% of the flooded film \
         at the centre. A fast bearing can have far less.",
        100.0 * starved.factor
    );
    Note::new(Caution, "grease-starved", text).with("layer", &FILM, starved.oil_layer)
}
