// Numbers, tips, legends and tables for both pages. Text enters the page only through d3's text().
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const HEATING = "#d1492e";
const COOLING = "#2a76b8";
const NO_VALUE = "#d5d8dd";
const RAMPS = {
  heating: d3.piecewise(d3.interpolateLab, ["#fdf0dc", "#f7b267", "#e0603a", "#8f1d2c"]),
  cooling: d3.piecewise(d3.interpolateLab, ["#eaf4f6", "#93c9e0", "#3a86c4", "#1b3a7a"]),
  total: d3.piecewise(d3.interpolateLab, ["#fdf3d0", "#f6b26b", "#d8576b", "#5c1f6e"]),
  signed: d3.piecewise(d3.interpolateLab, ["#173a75", "#5aa2d4", "#f7f6f2", "#ee8f58", "#8f1d2c"]),
  temperature: (share) => d3.interpolateRdYlBu(1 - share),
};

function fixed(value, digits = 0) {
  return Number.isFinite(value) ? d3.format(`,.${digits}f`)(value).replace("-", "−") : "–";
}

function counted(count, noun) {
  return `${fixed(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The prefix that suits `largest`, given in the plain unit. */
function unitFor(largest, unit) {
  const power = Math.max(0, Math.min(4, Math.floor(Math.log10(Math.abs(largest) || 1) / 3)));
  return { size: 1000 ** power, name: ["", "k", "M", "G", "T"][power] + unit };
}

function threeDigits(value) {
  return fixed(value, value === 0 || Math.abs(value) >= 99.95 ? 0 : Math.abs(value) >= 9.995 ? 1 : 2);
}

function withUnit(value, unit) {
  const { size, name } = unitFor(value, unit);
  return `${threeDigits(value / size)} ${name}`;
}

const energy = (kwh) => (kwh ? withUnit(kwh * 1000, "Wh") : "0 kWh");
const power = (watts) => withUnit(watts, "W");
const dayName = (date) => `${date.day} ${MONTHS[date.month - 1]}`;
const hourName = (hour) => `${String(hour).padStart(2, "0")}:00`;
const duration = (seconds) => (seconds < 1 ? `${fixed(seconds * 1000)} ms` : `${threeDigits(seconds)} s`);

function showTip(lines, event = d3.event) {
  const tip = d3.select("#tip").property("hidden", false);
  tip.selectAll("div").data(lines).join("div").text(String);
  const { width, height } = tip.node().getBoundingClientRect();
  const left = event.clientX + width + 28 > innerWidth ? event.clientX - width - 12 : event.clientX + 14;
  tip.style("left", `${Math.max(0, left)}px`).style("top", `${Math.min(event.clientY + 14, innerHeight - height - 4)}px`);
}

function hideTip() {
  d3.select("#tip").property("hidden", true);
}

function addTips(selection, linesOf) {
  selection.on("pointermove", (item) => showTip(linesOf(item))).on("pointerleave", hideTip);
}

/** Each of `figures` is [label, value, remark, class]. */
function showHeader(title, facts, figures) {
  document.title = `${title} – heatfront`;
  d3.select("h1").text(title);
  d3.select("#subtitle").text(facts.filter(Boolean).join("  ·  "));
  d3.select("footer").text(`Written by heatfront ${data.version}. Loads are sensible, of ideal systems; peaks are of hourly means.`);
  for (const [label, value, remark, kind] of figures) {
    const figure = d3.select("#figures").append("div").attr("class", kind);
    figure.append("dt").text(label);
    figure.append("dd").text(value).append("small").text(remark);
  }
}

/** A row of buttons of which one is pressed. Calls `choose` at once with `first`. */
function addChoice(selector, options, choose, first = options[0]) {
  const buttons = d3.select(selector).selectAll("button").data(options).join("button").text((option) => option.label);
  const press = (chosen) => {
    buttons.attr("aria-pressed", (option) => option === chosen);
    choose(chosen);
  };
  buttons.on("click", press);
  press(first);
}

function addKeys(parent, keys) {
  const spans = parent.append("div").attr("class", "keys").selectAll("span").data(keys).join("span");
  spans.append("i").style("background", (key) => key.colour);
  spans.append("span").text((key) => key.label);
}

/** The legend of a sequential scale, and of any colours beside it. */
function showRamp(selector, scale, unit, keys = [], format = (tick) => d3.format(",~f")(tick).replace("-", "−")) {
  const parent = d3.select(selector).html("");
  const [width, steps] = [180, 60];
  const x = d3.scaleLinear(scale.domain(), [12, 12 + width]);
  const svg = parent.append("svg").attr("width", width + 40 + 6.5 * unit.length).attr("height", 26);
  svg.selectAll("rect").data(d3.range(steps)).join("rect")
    .attr("x", (step) => 12 + (step * width) / steps).attr("width", width / steps + 0.5).attr("height", 10)
    .attr("fill", (step) => scale.interpolator()((step + 0.5) / steps));
  svg.selectAll("text").data(x.ticks(4)).join("text").attr("x", x).attr("y", 24).attr("text-anchor", "middle").text(format);
  if (scale.isCapped) svg.append("path").attr("d", `M${12 + width},0l8,5l-8,5Z`).attr("fill", scale.interpolator()(1));
  svg.append("text").attr("x", width + 24).attr("y", 9).text(unit);
  if (keys.length) addKeys(parent, keys);
}

/** From zero. Among many values, outliers beyond Tukey's outer fence share the last colour, or they would pale the rest. */
function loadScale(values, ramp) {
  const sorted = values.filter(Number.isFinite).sort(d3.ascending);
  const [lower, upper, ninth] = [0.25, 0.75, 0.9].map((share) => d3.quantile(sorted, share));
  const top = Math.min(d3.max(sorted), sorted.length > 20 ? Math.max(ninth, upper + 3 * (upper - lower)) : Infinity);
  const scale = d3.scaleSequential(ramp).domain([0, top || d3.max(sorted) || 1]).nice().clamp(true);
  return Object.assign(scale, { isCapped: d3.max(sorted) > scale.domain()[1] });
}

/** A table that sorts and filters all its rows and shows the first few hundred. A column without `digits` is text. */
function addTable(selector, rows, columns, onClick = () => {}) {
  const MOST_ROWS = 300;
  const section = d3.select(selector);
  const table = section.append("div").attr("class", "scroll").append("table");
  const note = section.append("p").attr("class", "note");
  const search = section.select("input").property("hidden", rows.length <= 10);
  const isText = (column) => column.digits === undefined;
  const heads = table.append("thead").append("tr").selectAll("th").data(columns).join("th").classed("text", isText);
  const body = table.append("tbody");
  let [sortedBy, descending] = [null, false];

  function fill() {
    const word = search.property("value").toLowerCase();
    const found = rows.filter((row) => columns.some((column) => isText(column) && column.of(row).toLowerCase().includes(word)));
    if (sortedBy) {
      const key = (row) => (Number.isNaN(sortedBy.of(row)) ? -Infinity : sortedBy.of(row));
      found.sort((a, b) => (descending ? d3.descending : d3.ascending)(key(a), key(b)));
    }
    heads.attr("aria-sort", (column) => (column !== sortedBy ? null : descending ? "descending" : "ascending"));
    body.selectAll("tr").data(found.slice(0, MOST_ROWS)).join("tr").on("click", onClick)
      .selectAll("td").data((row) => columns.map((column) => ({ column, value: column.of(row) }))).join("td")
      .classed("text", ({ column }) => isText(column))
      .text(({ column, value }) => (isText(column) ? value : fixed(value, column.digits)));
    note.property("hidden", found.length <= MOST_ROWS).text(`The first ${MOST_ROWS} of ${fixed(found.length)}. Sort or search to see others.`);
  }

  const buttons = heads.append("button").on("click", (column) => {
    descending = column === sortedBy ? !descending : !isText(column);
    sortedBy = column;
    fill();
  });
  buttons.append("span").text((column) => column.label);
  buttons.append("small").text((column) => column.unit);
  search.on("input", fill);
  fill();
}

/** Calls `draw` now and whenever the page's width changes, and marks the page as drawn. */
function keepDrawn(draw) {
  let width = innerWidth;
  draw();
  addEventListener("resize", () => {
    if (width !== innerWidth) draw();
    width = innerWidth;
  });
  document.body.dataset.drawn = "yes";
}
