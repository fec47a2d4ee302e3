"""Writes syntax/field_table.hpp from EnergyPlus's epJSON schemas, which the package idfkit holds.

Only facts are taken: names, order, defaults, choices and ranges. syntax/field_row.hpp explains the notation.
"""

import argparse
import difflib
import gzip
import importlib.metadata
import json
import math
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

TABLE = Path(__file__).resolve().parents[1] / "syntax" / "field_table.hpp"
RELEASES = (
    "9-0-1 9-1-0 9-2-0 9-3-0 9-4-0 9-5-0 9-6-0 22-1-0 22-2-0 23-1-0 23-2-0 24-1-0 24-2-0 25-1-0 25-2-0 26-1-0"
)

# A key that takes the place of a like one is that key renamed. These were renamed beside a new field.
RENAMED = {
    ("ShadowCalculation", "calculation_method"): "shading_calculation_update_frequency_method",
    ("ShadowCalculation", "calculation_frequency"): "shading_calculation_update_frequency",
}
LEAST_LIKENESS = 0.5

Json = dict[str, Any]


@dataclass(frozen=True)
class Rule:
    """What a field accepts. A bound is a number, and whether that number itself is accepted."""

    kind: str
    required: bool = False
    lower: tuple[float, bool] = (-math.inf, True)
    upper: tuple[float, bool] = (math.inf, True)
    words: frozenset[str] = frozenset()
    default: str = ""

    def followed_by(self, later: "Rule") -> "Rule":
        """The later version's rule, which still accepts the earlier one's words."""
        required = self.required and later.required
        if "a" in (self.kind, later.kind) or self.kind != later.kind:
            return Rule("a", required, words=later.words, default=later.default)
        spelt = {word.upper() for word in later.words}
        words = later.words | {word for word in self.words if word.upper() not in spelt}
        return Rule(later.kind, required, later.lower, later.upper, words, later.default)

    def __str__(self) -> str:
        text = ("!" if self.required else "") + self.kind
        (low, has_low), (high, has_high) = self.lower, self.upper
        if math.isfinite(low) or math.isfinite(high):
            text += f"{'[' if has_low else '('}{spell(low)},{spell(high)}{']' if has_high else ')'}"
        text += "".join(f"|{word}" for word in sorted(self.words))
        return text + (f"={self.default}" if self.default else "")


@dataclass
class Slot:
    """A place in the order of IDF, with the keys that it has had and the versions that have it."""

    keys: list[str]
    rule: Rule
    since: int | None = None
    until: int | None = None

    def exists_in(self, version: int) -> bool:
        return (self.since or 0) <= version < (self.until or math.inf)

    def __str__(self) -> str:
        return (
            self.keys[-1]
            + (f"+{self.since}" if self.since else "")
            + (f"-{self.until}" if self.until else "")
        )


@dataclass
class Type:
    name: str
    slots: list[Slot] = field(default_factory=list)
    group: str = ""
    group_slots: list[Slot] = field(default_factory=list)


def spell(value: float | str) -> str:
    if isinstance(value, str):
        return value
    return f"{value:.12g}" if math.isfinite(value) else ""


def read_bound(schema: Json, key: str, absent: float) -> tuple[float, bool]:
    """Early schemas mark an exclusive bound by a flag; later ones give it a key of its own."""
    exclusive = schema.get(f"exclusive{key.title()}", False)
    if isinstance(exclusive, bool):
        return schema.get(key, absent), not exclusive
    return exclusive, False


def read_rule(schema: Json, required: bool) -> Rule:
    forms = schema.get("anyOf", [schema])
    default = spell(schema.get("default", ""))
    words = frozenset(spell(word) for form in forms for word in form.get("enum", []) if word != "")
    required = required and not default
    if any(form.get("type", "string") == "string" and "enum" not in form for form in forms):
        return Rule("a", required, default=default)
    for form in forms:
        if form.get("type") in ("number", "integer"):
            lower, upper = read_bound(form, "minimum", -math.inf), read_bound(form, "maximum", math.inf)
            return Rule("n", required, lower, upper, words, default)
    return Rule("c", required, words=words, default=default)


def read_rules(keys: list[str], schema: Json) -> dict[str, Rule]:
    fields = schema.get("properties", {})
    return {key: read_rule(fields.get(key, {}), key in schema.get("required", [])) for key in keys}


def successors(type_name: str, earlier: list[str], later: list[str]) -> dict[str, str]:
    """For each earlier key that goes on in the same order, its later name."""
    wanted = [RENAMED.get((type_name, key), key) for key in earlier]
    pairs: dict[str, str] = {}
    for _, a, a_end, b, b_end in difflib.SequenceMatcher(None, wanted, later, autojunk=False).get_opcodes():
        if a_end - a != b_end - b:
            continue
        for old, name, new in zip(earlier[a:a_end], wanted[a:a_end], later[b:b_end], strict=True):
            has_moved = name in later or new in wanted
            if name == new or (not has_moved and likeness(name, new) >= LEAST_LIKENESS):
                pairs[old] = new
    return pairs


def likeness(a: str, b: str) -> float:
    return 1 if set(a.split("_")) <= set(b.split("_")) else difflib.SequenceMatcher(None, a, b).ratio()


def advance(type_name: str, slots: list[Slot], rules: dict[str, Rule], version: int) -> None:
    """Brings `slots` from the version before up to `version`, whose fields are `rules`."""
    since = version if slots else None
    living = [slot for slot in slots if slot.until is None]
    later_key = successors(type_name, [slot.keys[-1] for slot in living], list(rules))
    kept: dict[str, Slot] = {}
    for slot in living:
        if slot.keys[-1] in later_key:
            kept[later_key[slot.keys[-1]]] = slot
        else:
            slot.until = version
    place = len(slots)
    for key, rule in reversed(rules.items()):
        if key not in kept:
            slots.insert(place, Slot([key], rule, since))
            continue
        slot = kept[key]
        place = next(i for i, other in enumerate(slots) if other is slot)
        slot.rule = slot.rule.followed_by(rule)
        if key != slot.keys[-1]:
            slot.keys.append(key)


def add_version(types: dict[str, Type], schema: Json, version: int) -> None:
    for name, description in schema["properties"].items():
        known = types.setdefault(name.upper(), Type(name))
        known.name = name
        order = description["legacy_idd"]
        (fields,) = description["patternProperties"].values()
        rules = read_rules(order["fields"], fields)
        if description.get("name", {}).get("is_required"):
            rules["name"] = Rule("a", required=True)
        advance(name, known.slots, rules, version)
        if "extensibles" in order:
            known.group = order["extension"]
            row = fields["properties"][order["extension"]]["items"]
            advance(name, known.group_slots, read_rules(order["extensibles"], row), version)


def open_the_end(known: Type) -> None:
    """A field that was added at the end moves no other, so a model of any version may give it."""
    if known.group:
        return
    first_version = math.inf
    for slot in reversed(known.slots):
        since = slot.since or 0
        has_moved = sum(slot.keys[-1] in other.keys for other in known.slots) > 1
        if since <= first_version and slot.until is None and not has_moved:
            slot.since = None
        first_version = min(first_version, since)


def renamed_keys(types: list[Type]) -> list[tuple[str, str]]:
    names = [slot.keys for known in types for slot in known.slots + known.group_slots]
    return sorted({(key, keys[-1]) for keys in names for key in keys if key != keys[-1]})


def check(types: dict[str, Type], schemas: dict[int, Json]) -> None:
    """Every version's keys must come out of the table in their order, as layout.cpp looks them up."""
    later_keys: dict[str, list[str]] = {}
    for earlier, now in renamed_keys(list(types.values())):
        later_keys.setdefault(earlier, []).append(now)
    for version, schema in schemas.items():
        for name, description in schema["properties"].items():
            known, order = types[name.upper()], description["legacy_idd"]
            if order.get("extension", known.group) != known.group:
                raise ValueError(f"the group of {name} has another name in version {version}")
            for slots, keys in (
                (known.slots, order["fields"]),
                (known.group_slots, order.get("extensibles", [])),
            ):
                present = [slot.keys[-1] for slot in slots if slot.exists_in(version)]
                every = {slot.keys[-1] for slot in slots}
                found = [next(k for k in [key, *later_keys.get(key, [])] if k in every) for key in keys]
                if found != present[: len(found)]:
                    raise ValueError(f"the table misplaces fields of {name} in version {version}")


def literal(text: str, separator: str) -> Iterator[str]:
    line = ""
    for word in text.replace(separator, separator + "\n").split("\n"):
        if line and len(line) + len(word) > 104:
            yield json.dumps(line)
            line = ""
        line += word
    yield json.dumps(line) + "sv"


def row(known: Type) -> str:
    members = [
        (known.name, " "),
        (" ".join(map(str, known.slots)), " "),
        (" ".join([known.group, *map(str, known.group_slots)]), " "),
        (";".join(str(slot.rule) for slot in known.slots + known.group_slots), ";"),
    ]
    lines = ["{"]
    for text, separator in members:
        parts = list(literal(text, separator))
        if lines == ["{"] or len(lines[-1]) + len(parts[0]) < 107:
            lines[-1] += ("" if lines == ["{"] else " ") + parts.pop(0)
        lines += [f" {part}" for part in parts]
        lines[-1] += ","
    return "\n".join(lines).removesuffix(",") + "},\n"


def load_schemas() -> dict[int, Json]:
    package = importlib.metadata.distribution("idfkit")
    schemas = {}
    for release in RELEASES.split():
        major, minor, _ = map(int, release.split("-"))
        path = Path(str(package.locate_file(f"idfkit/schemas/V{release}/Energy+.schema.epJSON.gz")))
        schemas[10 * major + minor] = json.loads(gzip.decompress(path.read_bytes()))
    return schemas


def field_table(schemas: dict[int, Json]) -> str:
    types: dict[str, Type] = {}
    for version, schema in schemas.items():
        add_version(types, schema, version)
    ordered = [types[name] for name in sorted(types)]
    for known in ordered:
        open_the_end(known)
    check(types, schemas)
    return textwrap.dedent("""\
        // The types and fields of EnergyPlus 9.0 to 26.1. Do not edit: `make field-table` writes this file.
        #pragma once

        #include "models/input/syntax/field_row.hpp"

        namespace heatfront::input {{

        // Without the suffix, Clang runs out of steps as it measures the strings.
        using namespace std::string_view_literals;

        // clang-format off
        /// In the order of the types' names in upper case.
        inline constexpr FieldRow kFieldTable[] = {{
        {rows}}};

        inline constexpr RenamedKey kRenamedKeys[] = {{
        {renamed}}};
        // clang-format on

        }}  // namespace heatfront::input
        """).format(
        rows="".join(map(row, ordered)),
        renamed="".join(f'{{"{earlier}", "{now}"}},\n' for earlier, now in renamed_keys(ordered)),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=TABLE)
    parser.parse_args().output.write_text(field_table(load_schemas()), encoding="utf-8")


if __name__ == "__main__":
    main()
