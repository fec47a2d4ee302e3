// The page of a batch.

const FAILED = "#39414d";
const done = data.buildings.filter((building) => !building.failed);
const failures = data.buildings.filter((building) => building.failed);
const mapped = data.buildings.filter((building) => building.rings.length);
const perArea = (building, total) => (!building.failed && building.area_m2 > 0 ? total / building.area_m2 : NaN);
const METRICS = [
  { label: "Both", ramp: RAMPS.total, of: (building) => perArea(building, building.heating_kwh + building.cooling_kwh) },
  { label: "Heating", ramp: RAMPS.heating, of: (building) => perArea(building, building.heating_kwh) },
  { label: "Cooling", ramp: RAMPS.cooling, of: (building) => perArea(building, building.cooling_kwh) },
];
const LOADS = [
  { label: "Heating", colour: HEATING, hourly_w: data.heating_w },
  { label: "Cooling", colour: COOLING, hourly_w: data.cooling_w },
];
const dates = d3.range(Math.floor(Math.min(data.heating_w.length, data.cooling_w.length) / 24)).map((at) => {
  // Without dates, 366 days are a leap year.
  const plain = new Date(data.heating_w.length === 366 * 24 ? 2000 : 2001, 0, at + 1);
  const [month, day] = data.dates[at] || [plain.getMonth() + 1, plain.getDate()];
  return { month, day };
});
const mostLoad = d3.max(LOADS, (load) => d3.max(load.hourly_w));
let metric = METRICS[0];

function showFigures() {
  const area = d3.sum(done, (building) => building.area_m2);
  const load = (key) => {
    const kwh = d3.sum(done, (building) => building[key]);
    return [energy(kwh), `${threeDigits(kwh / area)} kWh/m²`];
  };
  const peaks = (dates.length ? LOADS : []).map(({ label, hourly_w }) => {
    const at = d3.scan(hourly_w.slice(0, 24 * dates.length), d3.descending);
    const when = hourly_w[at] ? `${dayName(dates[Math.floor(at / 24)])}, ${hourName(at % 24)} to ${hourName((at % 24) + 1)}` : "";
    return [`Coincident peak ${label.toLowerCase()}`, power(hourly_w[at]), when, label.toLowerCase()];
  });
  showHeader(data.name || "Batch", [counted(data.buildings.length, "building"), data.left_out && `${fixed(data.left_out)} more left out`, data.place, data.seconds && `run in ${duration(data.seconds)}`], [
    ["Heating", ...load("heating_kwh"), "heating"],
    ["Cooling", ...load("cooling_kwh"), "cooling"],
    ...peaks,
    ["Floor area", `${fixed(area)} m²`, counted(done.length, "building")],
    ["Failures", fixed(failures.length), failures.length ? "left out of the totals" : "every building ran"],
  ]);
}

function describeBuilding(building) {
  if (building.failed) return [building.id, `Failed: ${building.message}`];
  const load = (label, kwh) => `${label} ${threeDigits(perArea(building, kwh))} kWh/m², ${energy(kwh)}`;
  return [building.id, `${fixed(building.area_m2)} m²`, load("Heating", building.heating_kwh), load("Cooling", building.cooling_kwh)];
}

function drawMap() {
  const stage = d3.select("#map").html("");
  const [width, height] = [stage.node().clientWidth, stage.node().clientHeight];
  // A failed building may lie anywhere, so it does not set the frame.
  const framed = mapped.some((building) => !building.failed) ? mapped.filter((building) => !building.failed) : mapped;
  const corners = framed.flatMap((building) => building.rings.flat());
  const [[west, east], [south, north]] = [0, 1].map((axis) => d3.extent(corners, (corner) => corner[axis]));
  const pixelsPerMetre = 0.92 * Math.min(width / (east - west || 1), height / (north - south || 1));
  const outline = d3.line().curve(d3.curveLinearClosed)
    .x(([x]) => width / 2 + (x - (west + east) / 2) * pixelsPerMetre)
    .y(([, y]) => height / 2 - (y - (south + north) / 2) * pixelsPerMetre);
  const svg = stage.append("svg").attr("role", "img").attr("aria-label", "Map of the buildings");
  const layer = svg.append("g");
  layer.selectAll("path").data(mapped).join("path").attr("d", (building) => building.rings.map(outline).join("")).call(addTips, describeBuilding);
  if (mapped.length > 3000) layer.selectAll("path").style("stroke-opacity", 0.3);

  const rule = svg.append("rect").attr("y", height - 3).attr("height", 3).attr("fill", "#5d6878");
  const label = svg.append("text").attr("y", height - 8);
  const move = (transform) => {
    const metres = d3.tickStep(0, 90 / (pixelsPerMetre * transform.k), 1);
    layer.attr("transform", transform);
    rule.attr("width", metres * pixelsPerMetre * transform.k);
    label.text(metres < 1000 ? `${metres} m` : `${metres / 1000} km`);
  };
  // A plain wheel scrolls the page.
  const isForMap = () => (d3.event.type === "wheel" ? d3.event.ctrlKey : !d3.event.button);
  svg.call(d3.zoom().scaleExtent([0.5, 2000]).filter(isForMap).on("zoom", () => move(d3.event.transform)));
  move(d3.zoomIdentity);
}

/** Stands in for the map when the batch is a list of models. */
function drawRanking(colourOf) {
  const [PITCH, MOST_BARS] = [24, 200];
  const ranked = done.filter((building) => metric.of(building) >= 0).sort((a, b) => metric.of(b) - metric.of(a));
  const shown = ranked.slice(0, MOST_BARS);
  const chart = newChart("#ranking", PITCH * shown.length, { left: 190, right: 50 });
  const x = d3.scaleLinear([0, d3.max(shown, metric.of) || 1], [0, Math.max(20, chart.right - chart.left)]);
  const rows = chart.svg.selectAll("g").data(shown).join("g")
    .attr("transform", (_, at) => `translate(${chart.left},${at * PITCH})`).call(addTips, describeBuilding);
  rows.append("text").attr("class", "strong").attr("x", -8).attr("y", 15).attr("text-anchor", "end")
    .text(({ id }) => (id.length > 24 ? `${id.slice(0, 23)}…` : id));
  rows.append("rect").attr("y", 2).attr("height", PITCH - 6).attr("rx", 2).attr("width", (building) => x(metric.of(building))).attr("fill", colourOf);
  rows.append("text").attr("x", (building) => x(metric.of(building)) + 6).attr("y", 15).text((building) => threeDigits(metric.of(building)));
  d3.select("#map-note").text(ranked.length > MOST_BARS ? `The highest ${MOST_BARS} of ${fixed(ranked.length)}.` : "");
}

/** A histogram in the map's colours. Its last bar holds all that lie beyond the scale. */
function drawSpread(values, scale) {
  const chart = newChart("#spread", 200, { right: 14, bottom: 36 });
  const top = scale.domain()[1];
  const x = d3.scaleLinear(scale.domain(), [chart.left, chart.right]);
  const bins = d3.histogram().domain(x.domain()).thresholds(x.ticks(24).filter((tick) => tick > 0 && tick < top))(values.map((value) => Math.min(value, top)));
  const y = addValueAxis(chart, [0, Math.max(5, d3.max(bins, (bin) => bin.length))], { size: 1, name: "Buildings" });
  chart.svg.append("g").selectAll("rect").data(bins).join("rect")
    .attr("x", (bin) => x(bin.x0) + 0.5).attr("width", (bin) => Math.max(0, x(bin.x1) - x(bin.x0) - 1))
    .attr("y", (bin) => y(bin.length)).attr("height", (bin) => y(0) - y(bin.length))
    .attr("fill", (bin) => scale((bin.x0 + bin.x1) / 2))
    .call(addTips, (bin) => [bin.x1 === top ? `From ${bin.x0} kWh/m²` : `${bin.x0} to ${bin.x1} kWh/m²`, counted(bin.length, "building")]);
  addZeroLine(chart, y);
  addLabelsBelow(chart, x.ticks(6).map((tick) => [x(tick), d3.format(",~f")(tick) + (tick === top && d3.max(values) > top ? "+" : "")]));
  chart.svg.append("text").attr("x", chart.right).attr("y", chart.bottom + 32).attr("text-anchor", "end").text("kWh/m²");
}

function colourBuildings() {
  const values = done.map(metric.of).filter(Number.isFinite);
  const scale = loadScale(values, metric.ramp);
  const colourOf = (building) => (building.failed ? FAILED : Number.isNaN(metric.of(building)) ? NO_VALUE : scale(metric.of(building)));
  showRamp("#map-legend", scale, "kWh/m²", mapped.some((building) => building.failed) ? [{ label: "Failed", colour: FAILED }] : []);
  if (mapped.length) d3.selectAll("#map path").attr("fill", colourOf);
  else drawRanking(colourOf);
  drawSpread(values, scale);
}

/** Tips for a chart of `count` columns. */
function addColumnTips(chart, count, linesOf) {
  const column = d3.scaleLinear([chart.left, chart.right], [0, count - 1]).clamp(true);
  chart.svg.call(addTips, () => linesOf(Math.round(column(d3.mouse(chart.svg.node())[0]))));
}

function drawCurve() {
  const chart = newChart("#curve", 240);
  const y = addValueAxis(chart, [0, mostLoad], unitFor(mostLoad, "W"));
  const x = d3.scaleLinear([-0.5, dates.length - 0.5], [chart.left, chart.right]);
  const hoursOf = (load, day) => load.hourly_w.slice(24 * day, 24 * day + 24);
  for (const load of LOADS) {
    const days = dates.map((_, day) => hoursOf(load, day));
    chart.svg.append("path").attr("fill", load.colour).attr("fill-opacity", 0.22)
      .attr("d", d3.area().x((_, at) => x(at)).y0((day) => y(d3.min(day))).y1((day) => y(d3.max(day)))(days));
    chart.svg.append("path").attr("fill", "none").attr("stroke", load.colour).attr("stroke-width", 1.4).attr("stroke-linejoin", "round")
      .attr("d", d3.line().x((_, at) => x(at)).y((day) => y(d3.mean(day)))(days));
  }
  addZeroLine(chart, y);
  addDateAxis(chart, dates);
  addColumnTips(chart, dates.length, (day) => [
    dayName(dates[day]),
    ...LOADS.map((load) => `${load.label} ${power(d3.mean(hoursOf(load, day)))}, at most ${power(d3.max(hoursOf(load, day)))}`),
  ]);
}

function drawDuration() {
  const chart = newChart("#duration", 200, { right: 14 });
  const y = addValueAxis(chart, [0, mostLoad], unitFor(mostLoad, "W"));
  const x = d3.scaleLinear([0, 24 * dates.length], [chart.left, chart.right]);
  const sorted = LOADS.map((load) => load.hourly_w.slice(0, 24 * dates.length).sort(d3.descending));
  LOADS.forEach(({ colour }, at) => {
    const area = d3.area().x((_, hour) => x(hour)).y0(y(0)).y1((watts) => y(watts));
    chart.svg.append("path").attr("fill", colour).attr("fill-opacity", 0.14).attr("d", area(sorted[at]));
    chart.svg.append("path").attr("fill", "none").attr("stroke", colour).attr("stroke-width", 1.8).attr("d", area.lineY1()(sorted[at]));
  });
  addZeroLine(chart, y);
  addLabelsBelow(chart, x.ticks(5).map((tick) => [x(tick), `${fixed(tick)} h`]));
  addColumnTips(chart, 24 * dates.length, (hour) => [counted(hour + 1, "hour"), ...LOADS.map(({ label }, at) => `${label} ${power(sorted[at][hour])}`)]);
}

function showTables() {
  const id = { label: "Building", of: (building) => building.id };
  const load = (label, key, unit) => ({ label, unit, digits: 1, of: (building) => perArea(building, building[key]) });
  d3.select("#failure-count").text(`· ${failures.length ? fixed(failures.length) : "none"}`);
  if (failures.length) addTable("#failures", failures, [id, { label: "Reason", of: (building) => building.message }]);
  addTable("#buildings", done, [
    id,
    { label: "Floor", unit: "m²", digits: 0, of: (building) => building.area_m2 },
    load("Heating", "heating_kwh", "kWh/m²"), load("Cooling", "cooling_kwh", "kWh/m²"),
    load("Peak heating", "peak_heating_w", "W/m²"), load("Peak cooling", "peak_cooling_w", "W/m²"),
    ...(done.some((building) => building.message) ? [{ label: "Notes", of: (building) => building.message }] : []),
  ]);
}

function showPage() {
  showFigures();
  showTables();
  d3.select(mapped.length ? "#ranking" : "#map").property("hidden", true);
  d3.selectAll(".hourly").property("hidden", !dates.length);
  addKeys(d3.select("#curve-keys"), LOADS);
  addChoice("#metric", METRICS, (chosen) => {
    metric = chosen;
    colourBuildings();
  });
  keepDrawn(() => {
    if (dates.length) {
      drawCurve();
      drawDuration();
    }
    if (mapped.length) drawMap();
    colourBuildings();
  });
}

showPage();
