// Command lines written against releases 53a493f and eb4ed71. Add to them, and never change one.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runChecker } from "../checker/support.js";
import { data, load, output, run, runWith, save, scratch } from "../cli/support.js";

save("a.csv", "name,x,y\nA,0,0\nB,600,600\nC,600,0\nD,0,600\n");
save("geo.csv", "name,lat,lon,alt\nP,47.39,8.54,50\nQ,47.394,8.547,50\nR,47.387,8.551,50\n");
save("cases.csv", "x1,y1,start1,width1,x2,y2,start2,width2,radius\n0,0,0,0.5,4,0,0,0.5,1\n");
const item = (index, frame, place) => `${index} 0 ${frame} 16 0 0 0 0 ${place} 1\n`;
save(
  "m.waypoints",
  `QGC WPL 110\n${item(0, 0, "47.38 8.53 400")}${item(1, 3, "47.39 8.54 50")}${item(2, 3, "47.394 8.547 50")}`,
);

const ROW_TITLES =
  "file,status,targets,radius,lower_bound,upper_bound,gap_percent,seconds,euclidean_bound," +
  "given_length,least_excess_percent,most_excess_percent,message";
const STUDY = "experiment --targets 5 --radius 100 --intervals 4 --instances 2";
const LINES = [
  ["--version", /\d+\.\d+\.\d+/],
  ["solve a.csv --radius 100", /This tour is 2,4\d\d\.\d+ long/],
  ["solve a.csv --radius 100 --gap 1 --time-limit 20 --memory-limit 256 --json", /"gap_reached"/],
  ["solve a.csv --radius 100 --threads 2 --seed 5 --json", /"order":\[\d,\d,\d,\d\]/],
  ["solve a.csv --speed 18 --bank-angle 30 --json", /"radius":57\.22/],
  ["solve a.csv --radius 100 --intervals 8 --json", /"euclidean_bound":2(399\.9|400)/],
  ["solve a.csv --radius 100 --start A --end B --before C,D", /A → C → D → B/],
  ["solve a.csv --radius 100 --window A:90 --window B:170:190 --json", /"window":\{"start":1\.57/],
  ["solve a.csv --radius 100 --keep-order", /A → B → C → D → A/],
  ["solve a.csv --radius 100 --grade --json", /"least_excess_percent":2\d\./],
  ["solve m.waypoints --radius 60 --home", /Home → /],
  ["solve a.csv --radius 100 --format path --step 50", /at_target/],
  ["solve a.csv --radius 100 --format csv", /^index,name,x,y,heading_rad,distance\n/],
  ["solve a.csv a.csv --radius 100", new RegExp(`^${ROW_TITLES}\na.csv,gap_reached,4,100,`)],
  ["solve a.csv --radius 100 --rows --no-header", /^a\.csv,gap_reached,4,100,/],
  ["interval cases.csv", /^length,word,departure,arrival,segment1,segment2,segment3\n4,S,0,0,4,,/],
  [`${STUDY} --no-refine --seed 3 --threads 1 --json`, /^\{"instances":\[\{/],
  [`${STUDY} --gap 1 --time-limit 20 --memory-limit 256 --json`, /"refined":\[\{/],
];

save("untitled.csv", "A,7,47.39,8.54\nB,7,47.394,8.547\n");
save("strips.csv", "x1,y1,x2,y2,one_way\n0,0,0,400,1\n120,0,120,400,0\n");
const FIELD = "[[[8.54,47.39],[8.544,47.39],[8.544,47.391],[8.54,47.391],[8.54,47.39]]]";
save("field.geojson", `{"type":"Polygon","coordinates":${FIELD}}`);
copyFileSync(join(data, "format-2/survey.plan"), join(scratch, "survey.plan"));

const MISSION = "solve geo.csv --radius 60 --format waypoints";
const LINES_OF_EB4ED71 = [
  [
    "solve untitled.csv --radius 60 --columns name,-,lat,lon --json",
    /"name":"B".*"latitude":47\.39/,
  ],
  ["solve geo.csv --radius 60 --columns lat=3,lon=lat --format problem", /"latitude":8\.5/],
  ["solve a.csv --radius 100 --reach 50 --gap 2 --json", /^\{"format":2,.*"reach":50/],
  ["solve strips.csv --radius 60 --json", /"turn_length":376\.99.*"line_length":800,/],
  ["solve strips.csv --radius 60 --grade --json", /"turn_gap_percent":.*"one_way":true/],
  ["solve field.geojson --radius 60 --fill 40 --json", /"line_length":90\d\./],
  ["solve field.geojson --radius 60 --fill 100 --fill-angle 90 --json", /"line_length":44\d\./],
  ["solve survey.plan --radius 60 --lines --format problem", /^\{"format":2,.*"to":\{/],
  ["solve m.waypoints --radius 60 --json", /"notice_codes":\[[^\]]*"home_unused"/],
  [`${MISSION} --altitude 80`, /\t3\t16\t.*\t47\.394\d*\t8\.547\d*\t80(\.0+)?\t/],
  [`${MISSION} --altitude 612@sea`, /\t0\t16\t.*\t47\.394\d*\t8\.547\d*\t612(\.0+)?\t/],
  [`${MISSION} --altitude 80@terrain`, /\t10\t16\t.*\t47\.394\d*\t8\.547\d*\t80(\.0+)?\t/],
  [`${MISSION} --altitude @sea`, /\t0\t16\t.*\t47\.394\d*\t8\.547\d*\t50(\.0+)?\t/],
  [`${MISSION} --autopilot ardupilot --item-limit 100`, /\t0\.1250*\t/],
  [`${MISSION} --autopilot px4`, /\n9\t0\t3\t16\t/],
];

for (const [line, expected] of [...LINES, ...LINES_OF_EB4ED71]) {
  test(`released: ${line}`, () => assert.match(output(line), expected));
}

test("released: every output by its extension and by its name", () => {
  const formats = {
    json: /"lower_bound"/,
    problem: /"targets"/,
    csv: /^index,/,
    path: /at_target/,
    svg: /<svg/,
    geojson: /FeatureCollection/,
    gpx: /<gpx/,
    kml: /<kml/,
    plan: /"fileType": ?"Plan"/,
    waypoints: /^QGC WPL 110/,
    gtsp: /GTSP_SET_SECTION/,
    atsp: /TYPE ?: ATSP/,
    tsp: /TYPE ?: TSP/,
  };
  const extensions = { problem: "problem.json", path: "path.csv" };
  for (const [name, expected] of Object.entries(formats)) {
    const file = `out.${extensions[name] ?? name}`;
    output(`solve geo.csv --radius 60 --intervals 4 --output ${file}`);
    assert.match(load(file), expected);
    assert.match(output(`solve geo.csv --radius 60 --intervals 4 --format ${name}`), expected);
  }
  const solved = output("gtsp out.gtsp --time-limit 20 --memory-limit 256 --seed 2 --json");
  assert.match(solved, /"status":"solved".*"dubins_bound"/);
});

test("released: standard input, a batch's outputs, a study's file and the exit status", () => {
  const input = "#radius=100&targets=0,0;500,0";
  assert.match(runWith({ input }, "solve -").stdout, /This tour is 1,228\.\d+ long/);
  output("solve a.csv geo.csv --radius 100 -o {}.batch.svg");
  assert.match(load("geo.batch.svg"), /<svg/);
  output(`${STUDY} --output study.means.csv`);
  assert.match(load("study.means.csv"), /^targets,/);
  assert.equal(run("solve missing.csv --radius 100").status, 2);
});

test("released: a certificate, its checker and the checker's exit status", () => {
  output("solve a.csv --radius 100 --gap 1 --certificate a.proof.json");
  const certificate = JSON.parse(load("a.proof.json"));
  const { status, stdout } = runChecker([join(scratch, "a.proof.json")]);
  assert.equal(status, 0);
  assert.match(stdout, /^Proven: no tour is shorter than 2\d{3}\.\d+\. Leaves checked: \d+\.\n/);
  assert.equal(runChecker(["-"], JSON.stringify(certificate)).status, 0);
  assert.equal(runChecker(["-"], JSON.stringify({ ...certificate, lower_bound: 3e3 })).status, 1);
  assert.equal(runChecker(["-"], "x,y").status, 2);
});
