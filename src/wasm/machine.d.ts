/** A contact whose quantities are SI numbers, with the lubricant as it was given. */
export interface SiContact {
  geometry:
    { kind: "point"; rx: number; ry: number } | { kind: "line"; rx: number; length: number };
  modulus: number;
  load: number;
  u1: number;
  u2: number;
  lubricant: Lubricant;
  roughness?: number;
}

export type BodyMaterial = { material: string } | { modulus: Quantity; poisson: Quantity };

/** E′ or two materials, the oil, and the composite Rq. */
export type Tribosystem = ({ modulus: Quantity } | { bodies: [BodyMaterial, BodyMaterial] }) & {
  lubricant: Lubricant;
  roughness?: Quantity;
};

export type RollingElement =
  | {
      kind: "ball";
      /** The groove's radius over the ball's diameter; above 0.5. */
      innerConformity: Quantity;
      outerConformity: Quantity;
      /** 0 by default. A bare number is in radians. */
      contactAngle?: Quantity;
    }
  | { kind: "roller"; rollerLength: Quantity };

/** On the whole bearing, with "normal" clearance by default; or on its most loaded element. */
export type BearingLoad =
  { radialLoad: Quantity; clearance?: "normal" | "zero" } | { elementLoad: Quantity };

export type Bearing = Tribosystem &
  RollingElement &
  BearingLoad & {
    elementDiameter: Quantity;
    pitchDiameter: Quantity;
    elements: Quantity;
    /** Such as "3000 r/min". A bare number is in rad/s. */
    innerSpeed: Quantity;
    /** 0 by default; negative against the inner ring. */
    outerSpeed?: Quantity;
  };

export interface Gear {
  teeth: Quantity;
  /** 0 by default. */
  profileShift?: Quantity;
  /** m (z + 2 + 2x) by default. */
  tipDiameter?: Quantity;
}

export type SpurGears = Tribosystem & {
  module: Quantity;
  /** Such as "20°". A bare number is in radians. */
  pressureAngle: Quantity;
  pinion: Gear;
  wheel: Gear;
  /** By default, that without backlash. */
  centreDistance?: Quantity;
  width: Quantity;
  /** On the pinion. */
  torque: Quantity;
  /** Of the pinion, such as "1500 r/min". A bare number is in rad/s. */
  speed: Quantity;
};
