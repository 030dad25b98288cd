import { reportKeystroke } from "../lib/timing.js";

await reportKeystroke("gears", "gears-torque");
