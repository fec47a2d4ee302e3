// The page of one building.

/** In the order of tallies.hpp, after the system. Paths of one label are shown as one. */
const PATHS = [
  ["Sun", "#f2b632"],
  ["People, equipment", "#e58a4e"],
  ["Windows", "#7cc4d8"],
  ["Walls and roofs", "#8c7a9e"],
  ["Ground", "#9a7b56"],
  ["Outdoor air", "#5fa883"],
  ["Inner walls and air", "#b8bec8"],
  ["Inner walls and air", "#b8bec8"],
  ["Inner walls and air", "#b8bec8"],
];
const hours = new Hours(document.getElementById("hours").textContent);
const zones = data.zones.map((zone, index) => ({ ...zone, index, worker: data.run.worker_of_zone[index] }));
const workerCount = d3.max(data.run.worker_of_zone) + 1 || 0;
const perArea = (zone, total) => (zone.conditioned && zone.has_floor ? total / zone.multiplier / zone.area_m2 : NaN);
const workerColour = (worker) => d3.schemeTableau10[worker % 10];
let view = null;
let chosenZone = -1;

/** The series of one side of the balance; each takes anything that has in_kwh and out_kwh. */
function flowSeries(side, sign = 1) {
  const system = side === "in_kwh" ? { label: "Heating", colour: HEATING } : { label: "Cooling", colour: COOLING };
  const paths = [...new Map(PATHS)].map(([label, colour]) => ({
    label, colour, of: (flows) => sign * d3.sum(PATHS, ([other], at) => (other === label ? flows[side][at + 1] : 0)),
  }));
  return [{ ...system, of: (flows) => sign * flows[side][0] }, ...(data.has_paths ? paths : [])];
}

function showFigures() {
  const { dates } = hours;
  const isPartial = dates.length < data.days;
  const period = dates.length && !isPartial ? `${dayName(dates[0])} to ${dayName(dates[dates.length - 1])}, ` : "";
  const held = zones.filter((zone) => zone.conditioned).length;
  const share = data.all_float || held === zones.length ? "" : `${fixed(held)} of `;
  const load = (kwh) => [energy(kwh), `${threeDigits(kwh / data.area_m2)} kWh/m²`];
  const peak = (watts) => [power(watts), `${threeDigits(watts / data.area_m2)} W/m²${isPartial ? ", since the restart" : ""}`];
  showHeader(data.name || data.file, [data.file, data.place, period + counted(data.days, "day")], [
    ["Heating", ...load(data.heating_kwh), "heating"],
    ["Cooling", ...load(data.cooling_kwh), "cooling"],
    ["Peak heating", ...peak(data.peak_heating_w), "heating"],
    ["Peak cooling", ...peak(data.peak_cooling_w), "cooling"],
    [data.all_float ? "Floor area" : "Conditioned floor", `${fixed(data.area_m2)} m²`, share + counted(zones.length, "zone")],
    ["Warnings", fixed(data.warnings.length), data.warnings.length ? "listed at the end" : "nothing to note"],
  ]);
  d3.select("#partial").property("hidden", !isPartial).text(
    `This run went on from a checkpoint that was made without --report. The charts and the building's peaks cover its last ` +
    `${counted(dates.length, "day")}; the totals, the 3D view and the table of zones cover all ${fixed(data.days)}.`);
}

function metrics() {
  const load = (label, key, ramp) => ({ label, unit: "kWh/m²", of: (zone) => perArea(zone, zone[key]), scale: (values) => loadScale(values, ramp) });
  const temperature = (label, key) => ({ label, unit: "°C", of: (zone) => zone[key], scale: temperatureScale });
  return [
    ...(zones.some((zone) => zone.conditioned) ? [load("Heating", "heating_kwh", RAMPS.heating), load("Cooling", "cooling_kwh", RAMPS.cooling)] : []),
    temperature("Mean air", "mean_c"),
    temperature("Hottest hour", "max_c"),
    ...(workerCount > 1 ? [{ label: "Worker", of: (zone) => zone.worker }] : []),
  ];
}

/** At least two kelvin wide, so that a held temperature does not look like a varied one. */
function temperatureScale(values) {
  const [low, high] = d3.extent(values);
  const widen = Math.max(0, 2 - (high - low)) / 2;
  return d3.scaleSequential(RAMPS.temperature).domain([low - widen, high + widen]).nice();
}

function colourBy(metric) {
  const values = zones.map(metric.of);
  const scale = metric.scale ? metric.scale(values) : workerColour;
  if (metric.scale) {
    showRamp("#model-legend", scale, metric.unit, values.some(Number.isNaN) ? [{ label: "No system", colour: NO_VALUE }] : []);
  } else {
    addKeys(d3.select("#model-legend").html(""), d3.range(Math.min(workerCount, 10)).map((at) => ({ label: at, colour: workerColour(at) })));
  }
  view.paint(values.map((value) => (Number.isNaN(value) ? NO_VALUE : scale(value))));
}

function describeZone(index) {
  const zone = zones[index];
  return [
    zone.name + (zone.multiplier > 1 ? ` × ${zone.multiplier}` : ""),
    zone.conditioned ? `Heating ${energy(zone.heating_kwh)}, cooling ${energy(zone.cooling_kwh)}` : "No system",
    `Air ${fixed(zone.min_c, 1)} to ${fixed(zone.max_c, 1)} °C, ${fixed(zone.mean_c, 1)} in the mean`,
  ];
}

function showModel() {
  try {
    if (!data.polygons.some(([zone]) => zone >= 0)) throw new Error("The model has no surface with corners.");
    view = new ModelView(document.getElementById("model"), data.polygons, describeZone, chooseZone);
  } catch (error) {
    d3.select("#model").append("p").attr("class", "note").text(error.message);
    d3.select("#storey-controls").property("hidden", true);
    return;
  }
  const count = view.storeys.length;
  const arrange = () => view.arrange(+d3.select("#storeys").property("value"), +d3.select("#spread").property("value"));
  d3.select("#storey-controls").property("hidden", count < 2);
  d3.select("#storeys").attr("max", count).property("value", count).on("input", arrange);
  // A few storeys start apart if an attic or a plenum would hide the rooms.
  const hasLid = !data.all_float && !view.storeys[count - 1].polygons.some(({ zone }) => zones[zone].conditioned);
  d3.select("#spread").property("value", hasLid && count <= 4 ? 0.7 : 0).on("input", arrange);
  arrange();
  const options = metrics();
  addChoice("#metric", options, colourBy, options[options[0].label === "Heating" && data.cooling_kwh > data.heating_kwh ? 1 : 0]);
}

function drawHours(zone) {
  const { air_c, load_w_m2 } = hours.of(chosenZone);
  const airScale = temperatureScale(air_c);
  const most = d3.max(load_w_m2, Math.abs) || 1;
  const scale = d3.scaleSequential(RAMPS.signed).domain([-most, most]).nice();
  const unit = zone && !zone.has_floor ? "W" : "W/m²";
  d3.select("#air-title").text(zone ? "Air temperature" : "Outdoor air temperature");
  showRamp("#air-legend", airScale, "°C");
  showRamp("#load-legend", scale, unit);
  drawHeatMap("#air-map", hours.dates, air_c, airScale, (value) => `${fixed(value, 1)} °C`);
  drawHeatMap("#load-map", hours.dates, load_w_m2, scale, (value) => (value ? `${value > 0 ? "Heating" : "Cooling"} ${fixed(Math.abs(value), 1)} ${unit}` : "No load"));
}

/** -1 chooses the whole building. */
function chooseZone(index) {
  chosenZone = index;
  const zone = zones[index];
  d3.select("#zone").property("value", index);
  d3.select("#balance-subject").text(`· ${zone ? zone.name : "whole building"}`);
  const side = (key) => flowSeries(key).map((series) => ({ ...series, kwh: d3.sum(zone ? [zone] : data.months, series.of) }));
  if (data.has_paths) drawBalance("#balance", 300, side("in_kwh"), side("out_kwh"));
  if (hours.dates.length) drawHours(zone);
  if (view) view.mark(index);
}

function showZones() {
  d3.select("#zone").on("change", () => chooseZone(+d3.event.target.value))
    .selectAll("option").data([{ index: -1, name: "The whole building" }, ...zones]).join("option")
    .attr("value", (zone) => zone.index).text((zone) => zone.name);
  const load = (label, key, unit) => ({ label, unit, digits: 1, of: (zone) => perArea(zone, zone[key]) });
  const air = (label, key) => ({ label, unit: "°C", digits: 1, of: (zone) => zone[key] });
  addTable("#zones", zones, [
    { label: "Zone", of: (zone) => zone.name },
    { label: "Floor", unit: "m²", digits: 1, of: (zone) => (zone.has_floor ? zone.area_m2 : 0) },
    ...(zones.some((zone) => zone.multiplier > 1) ? [{ label: "Copies", digits: 0, of: (zone) => zone.multiplier }] : []),
    load("Heating", "heating_kwh", "kWh/m²"), load("Cooling", "cooling_kwh", "kWh/m²"),
    load("Peak heating", "peak_heating_w", "W/m²"), load("Peak cooling", "peak_cooling_w", "W/m²"),
    air("Coldest", "min_c"), air("Mean", "mean_c"), air("Hottest", "max_c"),
  ], (zone) => {
    chooseZone(zone.index);
    document.getElementById("hours-section").scrollIntoView({ behavior: "smooth" });
  });
}

function showRun() {
  const { run } = data;
  const facts = d3.select("#run").selectAll("div").data([
    ["Time", duration(run.seconds)],
    ["Engine", run.engine],
    ["Workers", `${counted(run.ranks, "rank")} × ${counted(run.threads, "thread")}`],
    ["Logical processes", fixed(run.logical_processes)],
    ["Events", fixed(run.events)],
    ["Zone steps", fixed(run.zone_steps)],
    ["Messages", fixed(run.messages)],
    ["Rollbacks", fixed(run.rollbacks)],
    ["Quantum", run.quantum_k ? `${run.quantum_k} K` : "–"],
    ["Warm-up", counted(run.warm_up_days, "day")],
    ["Energy balance error", `${d3.format(".2~g")(100 * run.energy_balance_error)} %`],
    ["Result hash", run.result_hash],
  ]).join("div");
  facts.append("dt").text(([label]) => label);
  facts.append("dd").text(([, value]) => value);
  d3.select("#workers-title").property("hidden", !workerCount);
  d3.select("#warning-count").text(`· ${data.warnings.length || "none"}`);
  d3.select("#warnings").property("hidden", !data.warnings.length).selectAll("li").data(data.warnings).join("li").text(String);
}

/** One bar, of which each worker has its share of the zones. */
function drawWorkers() {
  const chart = newChart("#workers", 28);
  const counts = new Array(workerCount).fill(0);
  for (const zone of zones) ++counts[zone.worker];
  let left = 0;
  counts.forEach((count, worker) => {
    const width = (count / zones.length) * chart.right;
    const group = chart.svg.append("g").call(addTips, () => [`Worker ${worker}`, counted(count, "zone")]);
    group.append("rect").attr("x", left).attr("width", Math.max(width - 2, width / 2)).attr("height", 28).attr("rx", 3).attr("fill", workerColour(worker));
    const label = width > 150 ? `Worker ${worker}: ${counted(count, "zone")}` : fixed(count);
    if (width > 36) group.append("text").attr("x", left + 8).attr("y", 18).style("fill", "#fff").style("font-weight", 600).text(label);
    left += width;
  });
}

function showPage() {
  const loads = [flowSeries("in_kwh")[0], flowSeries("out_kwh")[0]];
  const flows = [...flowSeries("in_kwh"), ...flowSeries("out_kwh", -1)];
  showFigures();
  showZones();
  showRun();
  addKeys(d3.select("#load-keys"), loads);
  addKeys(d3.select("#flow-keys"), [...loads, ...flowSeries("in_kwh").slice(1)]);
  d3.select("#flows-section").property("hidden", !data.has_paths);
  if (!data.has_paths) d3.select("#balance-note").text("Only the default method follows the paths of the heat.");
  showModel();
  keepDrawn(() => {
    drawMonths("#loads", data.has_paths ? 190 : 500, data.months, loads, true);
    if (data.has_paths) drawMonths("#flows", 220, data.months, flows, false);
    if (workerCount) drawWorkers();
    chooseZone(chosenZone);
  });
}

showPage();
