// What each tool answers, and the words by which someone might look for it.

/** @type {Record<string, [question: string, words: string]>} */
export const QUESTIONS = {
  film: [
    "How thick is the film, and what does the contact look like inside?",
    "EHL EHD elastohydrodynamic calculator solver horseshoe pressure spike Petrusevich lambda Λ Hertz Hamrock Dowson thermal heating shear thinning starvation grease subsurface stress ball roller cam central minimum",
  ],
  oil: [
    "What is my oil like at its running temperature?",
    "viscosity index VI ISO VG grade data sheet alpha α pressure coefficient Walther Vogel ASTM D341 cSt lubricant",
  ],
  design: [
    "What speed, viscosity, temperature or load gives the film that I need?",
    "required lambda Λ inverse design lowest speed which oil ISO VG grade selection",
  ],
  batch: [
    "What is the film for every row of my table, or every bearing on my list?",
    "CSV spreadsheet Excel batch list many plant designations",
  ],
  traction: [
    "How much friction does the film have, and how much power does it cost?",
    "traction curve coefficient Eyring Carreau limiting shear stress slide-roll ratio SRR MTM Deborah rheology",
  ],
  bearing: [
    "Is this oil enough for my rolling bearing, and if not, which grade?",
    "ball roller raceway deep groove angular contact cylindrical tapered spherical designation axial load lambda Λ kappa κ viscosity ratio grease ISO VG which oil",
  ],
  gears: [
    "How thick is the film between the teeth, and where is it thinnest?",
    "spur helical internal ring planet gearbox pinion tooth flank mesh pitch point tip relief flash temperature Blok FZG micropitting lambda Λ ISO VG which oil",
  ],
  asperity: [
    "Does a roughness peak touch, or ride on a film of its own?",
    "asperity asperities micro-EHL summit ridge bump flattening Sloetjes",
  ],
  stribeck: [
    "How does friction change from standstill to full film?",
    "mixed boundary lubrication lift-off load sharing asperity micro-EHL Greenwood Williamson",
  ],
  waviness: [
    "What happens as a wave, bump or dent passes through the contact?",
    "amplitude reduction ripple wavelength roughness micro-EHL Venner Lubrecht Hooke dimple texture transient animation Mourier",
  ],
  surface: [
    "How rough is my surface, and how much of that is left in the contact?",
    "profilometer profile topography Rq Ra Sq Abbott X3P SDF summits asperity roughness file",
  ],
  measurement: [
    "How do my measured films compare with theory, and what α do they imply?",
    "alpha pressure-viscosity coefficient fit PCS ball-on-disc optical experiment data paste table",
  ],
  fringes: [
    "How thick is the film in my interferogram?",
    "fringes interferometry optical image photograph monochromatic Newton rings",
  ],
  maps: [
    "Where does my contact lie, and how good is a formula there?",
    "Kapitza Moes chart Greenwood Johnson regime dimensionless numbers M L P S error film maps",
  ],
  inlet: [
    "Where does the film come from?",
    "Ertel Grubin Martin Kapitza Gatcombe Greenwood Reynolds Sommerfeld rigid roller",
  ],
  reference: [
    "What does each formula say, and where does it hold?",
    "equations Hamrock Dowson Higginson Chittenden Nijenbanning Moes Venner Evans Snidle Masjedi Khonsari symbols sources",
  ],
};
