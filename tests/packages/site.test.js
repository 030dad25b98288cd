import { test } from "node:test";
import { serveFolder } from "../../scripts/lib/static-server.js";
import { useSite } from "../browser/harness.js";
import { packageFile, useProject } from "./support.js";

const site = useSite();
const project = useProject();

test("the unzipped site solves a contact", async (t) => {
  project.run("unzip", "-q", packageFile(".zip"));
  const server = await serveFolder({ root: project.root, base: "/oilfilm/" });
  t.after(server.close);
  const page = await site.open(t, server.url);
  await page.getByText(/^Solved numerically/).waitFor();
});
