"""Prints C++ that uses every public name of a release's installed headers. It needs `pip install libclang`.

usage: record.py SOURCES_OF_THE_RELEASE [COMPILER OPTION]... > RELEASE/names.cc
"""

import re
import sys
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

from clang.cindex import AccessSpecifier, AvailabilityKind, Index
from clang.cindex import CursorKind as Kind

SOURCES = Path(sys.argv[1]).resolve()
FOLDERS = ["cluster", "kernel", "models", "partitioner", "runtime"]
CLASSES = {Kind.CLASS_DECL, Kind.STRUCT_DECL, Kind.CLASS_TEMPLATE}
TYPES = CLASSES | {Kind.ENUM_DECL, Kind.TYPE_ALIAS_DECL, Kind.TYPEDEF_DECL}
OTHER_NAMES = {Kind.FUNCTION_TEMPLATE, Kind.TYPE_ALIAS_TEMPLATE_DECL, Kind.CONCEPT_DECL, Kind.VAR_DECL}
FUNCTIONS = {Kind.FUNCTION_DECL, Kind.CXX_METHOD, Kind.CONSTRUCTOR, Kind.CONVERSION_FUNCTION}
# With which the members of class templates are looked for.
ARGUMENTS = defaultdict(
    lambda: "<double>",
    Adapter="<Player>",
    Port="<int, heatfront::devs::PortKind::kInput>",
    PortArray="<int, heatfront::devs::PortKind::kInput>",
)
PREAMBLE = """\
// Written by record.py. Each header is followed by a use of each of its public names.
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <type_traits>

#include "models/examples/player.hpp"

template <class T>
T&& any() { std::abort(); }"""


def headers_in_order():
    """Each after those that it includes, so that as few others as can be might lend it a name."""
    paths = [path for folder in FOLDERS for path in (SOURCES / folder).rglob("*.hpp")]
    includes = {
        str(path.relative_to(SOURCES)): re.findall(r'^#include "(.+\.hpp)"', path.read_text(), re.M)
        for path in sorted([*paths, SOURCES / "api/heatfront.hpp"])
    }
    return list(TopologicalSorter(includes).static_order())


def components_by_source():
    components = {}
    for lists in sorted(SOURCES.glob("[!t]*/**/CMakeLists.txt")):
        for name, words in re.findall(r"heatfront_library\(\s*(\w+)([^)]*)", lists.read_text()):
            for source in re.findall(r"\S+\.cpp", words):
                components[lists.parent / source] = name
    return components


def component_of(header, components):
    """That of the source of the same name, or else of most sources in the nearest folder."""
    path = SOURCES / header
    if path.with_suffix(".cpp") in components:
        return components[path.with_suffix(".cpp")]
    for folder in path.parents:
        if near := [name for source, name in components.items() if source.parent == folder]:
            return max(sorted(set(near)), key=near.count)
    raise LookupError(header)


def spelling(of_type):
    text = of_type.get_canonical().spelling
    return text.replace(f", {2**64 - 1}>", ">").replace("heatfront::", "hf::")


def parameters(function):
    return [spelling(argument.type) for argument in function.get_arguments()]


def calls(function, scope):
    """With all arguments, and with as few as it takes."""
    values = [f"any<{parameter}>()" for parameter in parameters(function)]
    optional = sum("=" in [token.spelling for token in one.get_tokens()] for one in function.get_arguments())
    if function.kind == Kind.CONSTRUCTOR:
        callee = f"new {scope}"
    elif function.kind == Kind.FUNCTION_DECL or function.is_static_method():
        callee = f"{scope}::{function.spelling}"
    else:
        const = "const " if function.is_const_method() else ""
        callee = f"any<{const}{scope}&>().{function.spelling}"
    return [
        f"(void){callee}({', '.join(values[:count])});" for count in {len(values) - optional, len(values)}
    ]


def heir(cursor, scope):
    """A user's class that overrides what it had to, and sees what was protected."""
    members = list(cursor.get_children())
    pure = [one for one in members if one.kind == Kind.CXX_METHOD and one.is_pure_virtual_method()]
    lines = [
        f"  {spelling(one.result_type)} {one.spelling}({', '.join(parameters(one))})"
        f"{' const' if one.is_const_method() else ''} override {{ std::abort(); }}"
        for one in pure
    ]
    is_generic = cursor.kind == Kind.CLASS_TEMPLATE
    for one in members:
        is_seen = one.access_specifier == AccessSpecifier.PROTECTED or (
            one.access_specifier == AccessSpecifier.PUBLIC
            and (is_generic or one.kind == Kind.FUNCTION_TEMPLATE)
        )
        is_named = one.kind in TYPES | OTHER_NAMES | {Kind.CXX_METHOD, Kind.FIELD_DECL}
        if is_seen and is_named and one not in pure and not one.spelling.startswith(cursor.spelling):
            lines.append(f"  using {scope}::{one.spelling};")
    if not lines:
        return []
    is_whole = pure and not any(one.kind == Kind.CXX_BASE_SPECIFIER for one in members)
    check = ["  static_assert(!std::is_abstract_v<Heir>);"] if is_whole else []
    return [f"{{ struct Heir : {scope} {{", *dict.fromkeys(lines), "  };", *check, "}"]


def is_usable(function):
    owner = function.semantic_parent
    return function.availability != AvailabilityKind.NOT_AVAILABLE and not (
        function.kind == Kind.CONSTRUCTOR and owner.is_abstract_record()
    )


def uses(cursor, scope):
    """Statements that compile only if the declaration is there, and link only if its function is."""
    name = f"{scope}::{cursor.spelling}"
    is_member = cursor.semantic_parent.kind in CLASSES
    if cursor.is_anonymous() or (is_member and cursor.access_specifier != AccessSpecifier.PUBLIC):
        return []
    if cursor.semantic_parent != cursor.lexical_parent or (
        cursor.kind in CLASSES and not cursor.is_definition()
    ):
        return []
    if cursor.kind in FUNCTIONS:
        return calls(cursor, scope) if is_usable(cursor) else []
    if cursor.kind == Kind.FIELD_DECL or (is_member and cursor.kind == Kind.VAR_DECL):
        return [f"(void)sizeof({name});"]
    if is_member:
        is_plain = cursor.kind in TYPES - {Kind.CLASS_TEMPLATE}
        lines = [f"(void)std::is_void_v<{name}>;"] if is_plain else []
    else:
        is_named = cursor.kind in TYPES | OTHER_NAMES and not cursor.spelling.startswith("<")
        lines = [f"{{ using {name}; }}"] if is_named else []
    if cursor.kind == Kind.ENUM_DECL:
        lines += [
            f"(void){name}::{value.spelling};" for value in cursor.get_children() if value.is_definition()
        ]
    elif cursor.kind == Kind.CLASS_TEMPLATE:
        lines += heir(cursor, name + ARGUMENTS[cursor.spelling])
    elif cursor.kind in CLASSES:
        if not any(child.kind == Kind.CXX_FINAL_ATTR for child in cursor.get_children()):
            lines += heir(cursor, name)
        lines += [
            line
            for child in cursor.get_children()
            if child.kind.is_declaration()
            for line in uses(child, name)
        ]
    return lines


def collect(namespace, scope, by_header):
    for cursor in namespace.get_children():
        if cursor.kind == Kind.NAMESPACE:
            if cursor.spelling != "detail":
                collect(cursor, f"{scope}::{cursor.spelling}", by_header)
        elif cursor.kind.is_declaration():
            by_header[Path(cursor.location.file.name)] += uses(cursor, scope)


def main():
    headers = headers_in_order()
    # What Highway's -inl headers declare is in a namespace for each instruction set.
    text = "".join(f'#include "{header}"\n' for header in headers if not header.endswith("-inl.hpp"))
    unit = Index.create().parse("all.cpp", ["-std=c++20", f"-I{SOURCES}", *sys.argv[2:]], [("all.cpp", text)])
    for fault in unit.diagnostics:
        # The intrinsics may be those of another version of clang.
        if fault.severity >= fault.Error and "__builtin_" not in fault.spelling:
            sys.exit(str(fault))
    by_header = defaultdict(list)
    for cursor in unit.cursor.get_children():
        if cursor.kind == Kind.NAMESPACE and cursor.spelling == "heatfront":
            collect(cursor, "hf", by_header)

    print(PREAMBLE, "namespace hf = heatfront;", sep="\n")
    components = components_by_source()
    by_component = defaultdict(list)
    for header in headers:
        print(f'\n#include "{header}"')
        if lines := by_header[SOURCES / header]:
            function = re.sub(r"\W", "_", header)
            by_component[component_of(header, components)].append(function)
            print(f"void {function}() {{", *(f"  {line}" for line in lines), "}", sep="\n")
    for component, functions in sorted(by_component.items()):
        print(f'\nextern "C" void use_{component}() {{', *(f"  {one}();" for one in functions), "}", sep="\n")
    print("\nint main() {}")


if __name__ == "__main__":
    main()
