// Solves the cases of EpanetBenchmark with EPANET, and times it. It prints one line of numbers for each.
import { InitHydOption, LinkProperty, NodeProperty, Project, Workspace } from "epanet-js";

const workspace = new Workspace();
await workspace.loadModule();

// 12 m of static head, and 18 m lost at 100 m3/h. EPANET's minor loss is 0.02517 K Q^2/D^4 in feet, and its water
// weighs 62.4 lb/ft3.
const loss = (18 / 0.3048) * (0.5 / 0.3048) ** 4 / 0.02517 / (100 / 101.94) ** 2;
const flows = [0, 20, 40, 60, 80, 100, 120, 140, 160];

function open(pumps, speed) {
  const names = [...Array(pumps).keys()].map((index) => `P${index}`);
  workspace.writeFile("case.inp", `[JUNCTIONS]\nJ 0\n[RESERVOIRS]\nLow 0\nHigh 12\n[PIPES]\nL J High 0.001 500 150 ${loss}
[PUMPS]\n${names.map((name) => `${name} Low J HEAD H SPEED ${speed}`).join("\n")}
[CURVES]\n${flows.map((q) => `H ${q} ${40 - 0.01 * q - 0.001 * q * q}`).join("\n")}
${flows.map((q) => `E ${q} ${1.6 * q - 0.008 * q * q}`).join("\n")}
[ENERGY]\n${names.map((name) => `Pump ${name} Efficiency E`).join("\n")}
[OPTIONS]\nUnits CMH\nAccuracy 0.00001\nSpecific Gravity ${998.2 / 999.552}\n[REPORT]\nStatus No\n[END]\n`);
  const project = new Project(workspace);
  project.open("case.inp", "case.rpt", "case.out");
  project.openH();
  return project;
}

for (const [pumps, speed] of [[1, 1], [2, 1], [3, 1], [1, 0.9], [1, 0.7], [2, 0.95]]) {
  const project = open(pumps, speed);
  project.initH(InitHydOption.NoSave);
  project.runH();
  const pump = project.getLinkIndex("P0");
  console.log(pumps, speed, pumps * project.getLinkValue(pump, LinkProperty.Flow),
    project.getNodeValue(project.getNodeIndex("J"), NodeProperty.Head), pumps * project.getLinkValue(pump, LinkProperty.Energy));
  project.close();
}

// The solver stays open and starts from its last flows, which is EPANET's fastest way.
const project = open(1, 1);
const high = project.getNodeIndex("High");
const pump = project.getLinkIndex("P0");
let fastest = 0;
for (let round = 0; round < 5; round++) {
  const start = performance.now();
  for (let step = 0; step < 50000; step++) {
    project.setNodeValue(high, NodeProperty.Elevation, 5 + (step % 1000) / 40);
    project.initH(InitHydOption.NoSave);
    project.runH();
    project.getLinkValue(pump, LinkProperty.Flow);
  }
  fastest = Math.max(fastest, 50000 / ((performance.now() - start) / 1000));
}
console.log(fastest);
