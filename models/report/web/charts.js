// The charts of both pages. Each replaces what its element holds.

/** An SVG as wide as its element, with the edges of the plot inside it. */
function newChart(selector, height, margin = {}) {
  const parent = d3.select(selector).html("");
  const width = parent.node().clientWidth;
  const { left = 40, right = 4, top = 22, bottom = 22 } = margin;
  const svg = parent.append("svg").attr("width", width).attr("height", height).attr("role", "img");
  svg.attr("aria-label", parent.node().closest("section").querySelector("h2").textContent);
  return { parent, svg, left, right: width - right, top, bottom: height - bottom };
}

/** Grid lines and the unit. Values below zero are labelled by their size. */
function addValueAxis(chart, domain, unit) {
  const y = d3.scaleLinear(domain[0] === domain[1] ? [0, unit.size] : domain, [chart.bottom, chart.top]).nice(12);
  const axis = d3.axisLeft(y).ticks(5).tickSize(chart.left - chart.right).tickPadding(6)
    .tickFormat((tick) => d3.format(",~f")(Math.abs(tick) / unit.size));
  chart.svg.append("g").attr("class", "axis").attr("transform", `translate(${chart.left},0)`).call(axis);
  chart.svg.append("text").attr("y", 10).text(unit.name);
  return y;
}

function addZeroLine(chart, y) {
  chart.svg.append("line").attr("class", "zero").attr("x1", chart.left).attr("x2", chart.right).attr("y1", y(0)).attr("y2", y(0));
}

/** Each of `labels` is [x, text], from left to right. Those that would collide are left out. */
function addLabelsBelow(chart, labels, anchor = "middle") {
  let free = -Infinity;
  for (const [x, text] of labels) {
    if (x < free || (anchor === "start" && x + 6 * text.length > chart.right)) continue;
    chart.svg.append("text").attr("x", x).attr("y", chart.bottom + 16).attr("text-anchor", anchor).text(text);
    free = x + 6 * text.length + 6;
  }
}

/** Labels the months of a long run, or the days of a short one. */
function addDateAxis(chart, dates) {
  const step = (chart.right - chart.left) / dates.length;
  const short = dates.length <= 62;
  const starts = d3.range(dates.length).filter((at) => short || at === 0 || dates[at].month !== dates[at - 1].month);
  addLabelsBelow(chart, starts.map((at) => [chart.left + at * step, short ? dayName(dates[at]) : MONTHS[dates[at].month - 1]]), "start");
}

/** Each of `series` has a label, a colour and `of(month)` in kWh. Values below zero stack downwards. */
function drawMonths(selector, height, months, series, sideBySide) {
  const chart = newChart(selector, height);
  const bars = months.flatMap((month, at) => {
    const ends = [0, 0];
    return series.map((one, place) => {
      const kwh = one.of(month);
      const from = sideBySide ? 0 : (ends[+(kwh < 0)] += kwh) - kwh;
      return { month, at, one, place, kwh, low: 1000 * Math.min(from, from + kwh), high: 1000 * Math.max(from, from + kwh) };
    });
  });
  const domain = [d3.min(bars, (bar) => bar.low) || 0, d3.max(bars, (bar) => bar.high) || 0];
  const y = addValueAxis(chart, domain, unitFor(Math.max(-domain[0], domain[1]) || 1000, "Wh"));
  const spare = Math.max(0, chart.right - chart.left - 90 * months.length) / 2;
  const x = d3.scaleBand(d3.range(months.length), [chart.left + spare, chart.right - spare]).padding(0.24);
  const width = x.bandwidth() / (sideBySide ? series.length : 1);
  const name = (month) => MONTHS[month.month - 1];
  chart.svg.append("g").selectAll("rect").data(bars).join("rect")
    .attr("x", (bar) => x(bar.at) + (sideBySide ? bar.place * width : 0)).attr("width", width)
    .attr("y", (bar) => y(bar.high)).attr("height", (bar) => y(bar.low) - y(bar.high))
    .attr("fill", (bar) => bar.one.colour)
    .call(addTips, (bar) => [`${bar.one.label}, ${name(bar.month)}`, energy(Math.abs(bar.kwh))]);
  addZeroLine(chart, y);
  addLabelsBelow(chart, months.map((month, at) => [x(at) + x.bandwidth() / 2, name(month)]));
}

/** Two sides of a balance as bands that meet in the middle. Each flow has a label, a colour and kwh. */
function drawBalance(selector, height, gains, losses) {
  const chart = newChart(selector, height, { left: 0, right: 0, top: 26, bottom: 8 });
  const sides = [gains, losses].map((flows) => flows.filter((flow) => flow.kwh > 0).sort((a, b) => b.kwh - a.kwh));
  const totals = sides.map((flows) => d3.sum(flows, (flow) => flow.kwh));
  const [LEAST_PITCH, GAP] = [17, 5];
  const room = chart.bottom - chart.top;
  const pitch = (flow, scale) => Math.max(LEAST_PITCH, flow.kwh * scale + GAP);
  let scale = room / (d3.max(totals) || 1);
  const extent = (flows) => d3.sum(flows, (flow) => pitch(flow, scale));
  while (d3.max(sides, extent) > room) scale *= 0.98;

  const middle = chart.right / 2;
  const narrow = chart.right < 520;
  const reach = Math.max(16, middle - (narrow ? 132 : 205));
  sides.forEach((flows, side) => {
    const sign = side ? 1 : -1;
    const [outer, bend] = [middle + sign * reach, middle + (sign * reach) / 2];
    const anchor = side ? "start" : "end";
    let outerY = chart.top + (room - extent(flows)) / 2;
    let innerY = chart.top + (room - totals[side] * scale) / 2;
    chart.svg.append("text").attr("class", "strong").attr("x", outer + sign * 12).attr("y", 12).attr("text-anchor", anchor)
      .style("font-weight", 600).text(`${side ? "Out" : "In"}: ${energy(totals[side])}`);
    for (const flow of flows) {
      const [thick, centre] = [flow.kwh * scale, outerY + pitch(flow, scale) / 2];
      const [a, b] = [centre - thick / 2, innerY];
      const group = chart.svg.append("g").datum(flow)
        .call(addTips, () => [flow.label, `${energy(flow.kwh)}, ${fixed((100 * flow.kwh) / totals[side], 1)} %`]);
      group.append("path").attr("fill", flow.colour).attr("fill-opacity", 0.55).attr("d",
        `M${outer},${a}C${bend},${a} ${bend},${b} ${middle},${b}v${thick}C${bend},${b + thick} ${bend},${a + thick} ${outer},${a + thick}Z`);
      group.append("rect").attr("x", side ? outer : outer - 6).attr("y", a).attr("width", 6).attr("height", Math.max(thick, 1)).attr("fill", flow.colour);
      const label = group.append("text").attr("class", "strong").attr("x", outer + sign * 12).attr("y", centre + 4).attr("text-anchor", anchor).text(flow.label);
      if (!narrow) label.append("tspan").attr("dx", 6).style("fill", "var(--soft)").style("font-size", "11px").text(energy(flow.kwh));
      outerY += pitch(flow, scale);
      innerY += thick;
    }
  });
  const thick = d3.max(totals) * scale;
  chart.svg.append("rect").attr("x", middle - 3).attr("width", 6).attr("y", chart.top + (room - thick) / 2).attr("height", thick).attr("fill", "#3a4350");
}

/** `values` has 24 for each of `dates`. Midnight is at the top. */
function drawHeatMap(selector, dates, values, scale, describe) {
  const chart = newChart(selector, 144 + 28, { top: 6, right: 0 });
  const [width, height] = [chart.right - chart.left, chart.bottom - chart.top];
  const canvas = chart.parent.append("canvas").attr("width", dates.length).attr("height", 24)
    .style("left", `${chart.left}px`).style("top", `${chart.top}px`).style("width", `${width}px`).style("height", `${height}px`);
  const colours = d3.range(256).map((step) => d3.rgb(scale.interpolator()(step / 255)));
  const stepOf = d3.scaleLinear(scale.domain(), [0, 255]).clamp(true);
  const image = new ImageData(dates.length, 24);
  values.forEach((value, at) => {
    const { r, g, b } = colours[Math.round(stepOf(value))];
    image.data.set([r, g, b, 255], 4 * ((at % 24) * dates.length + Math.floor(at / 24)));
  });
  canvas.node().getContext("2d").putImageData(image, 0, 0);
  for (const hour of [0, 6, 12, 18, 24]) {
    chart.svg.append("text").attr("x", chart.left - 6).attr("y", chart.top + (hour * height) / 24 + 4).attr("text-anchor", "end").text(hourName(hour));
  }
  addDateAxis(chart, dates);
  const cell = (offset, size, count) => Math.max(0, Math.min(count - 1, Math.floor((offset / size) * count)));
  canvas.call(addTips, () => {
    const [day, hour] = [cell(d3.event.offsetX, width, dates.length), cell(d3.event.offsetY, height, 24)];
    return [`${dayName(dates[day])}, ${hourName(hour)} to ${hourName(hour + 1)}`, describe(values[24 * day + hour])];
  });
}
