export const BALL = {
  geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  modulus: "226 GPa",
  load: 20,
  u1: 1,
  u2: 1,
  lubricant: { viscosity: "0,04 Pa·s", alpha: "22 /GPa" },
};
