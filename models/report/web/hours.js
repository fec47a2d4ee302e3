// Reads the hourly values of one zone when they are wanted. hours_code.hpp has the code.

class Hours {
  constructor(text) {
    this.lines = text.split("\n").filter(Boolean);
    this.dates = this.lines.map((line) => {
      const [year, month, day] = line.slice(0, line.indexOf(" ")).split("-").map(Number);
      return { year, month, day };
    });
  }

  /** Zone -1 is the whole building, whose temperature is that outdoors. */
  of(zone) {
    const series = { air_c: new Float64Array(24 * this.lines.length), load_w_m2: new Float64Array(24 * this.lines.length) };
    this.lines.forEach((line, day) => {
      let at = 0;
      for (let word = -1; word <= zone; ++word) at = line.indexOf(" ", at) + 1;
      at = Hours.readDay(line, at, series.air_c.subarray(24 * day, 24 * day + 24));
      Hours.readDay(line, at, series.load_w_m2.subarray(24 * day, 24 * day + 24));
    });
    return series;
  }

  /** Fills `values` from the characters at `at`, and returns where they end. */
  static readDay(line, at, values) {
    const [FIRST_LEADING, FIRST_RUN, FIRST_LAST] = [..."!1="].map((character) => character.charCodeAt(0));
    let [hour, tenths, leading] = [0, 0, 0];
    while (hour < 24 && at < line.length) {
      const code = line.charCodeAt(at++);
      if (code >= FIRST_LAST) {
        const number = 64 * leading + code - FIRST_LAST;
        tenths += number % 2 ? -(number + 1) / 2 : number / 2;
        values[hour++] = tenths / 10;
        leading = 0;
      } else if (code >= FIRST_RUN) {
        values.fill(tenths / 10, hour, (hour += code - FIRST_RUN + 2));
      } else {
        leading = 16 * leading + code - FIRST_LEADING;
      }
    }
    return at;
  }
}
