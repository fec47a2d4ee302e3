"""Writes the man page and the completion for bash and zsh from the program's own --help.

usage: manual.py PROGRAM FOLDER
"""

import gzip
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
# CLI11 starts each description in this column, on the next line if need be.
DESCRIPTION_COLUMN = 30


@dataclass
class Option:
    names: list[str]
    value: str  # Empty for a flag.
    choices: list[str]
    default: str
    text: str


@dataclass
class Command:
    path: list[str]
    summary: str
    usage: str
    positionals: list[Option] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    commands: list["Command"] = field(default_factory=list)

    def walk(self) -> Iterator["Command"]:
        yield self
        for command in self.commands:
            yield from command.walk()


def output_of(*words: str) -> str:
    return subprocess.run(words, capture_output=True, text=True, check=True).stdout


def entries(section: str) -> Iterator[tuple[str, str]]:
    """The term and the description of each entry."""
    for entry in re.findall(r"^  \S.*(?:\n {4,}.*)*", section, re.MULTILINE):
        first, _, rest = entry.partition("\n")
        shares_line = first[DESCRIPTION_COLUMN - 1 : DESCRIPTION_COLUMN] == " " and (
            not rest or "  " in first[2:DESCRIPTION_COLUMN]
        )
        cut = DESCRIPTION_COLUMN if shares_line else len(first)
        yield first[:cut].strip(), " ".join(f"{first[cut:]} {rest}".split())


def read_option(term: str, text: str) -> Option:
    names, _, kind = term.partition(" ")
    kind = re.sub(r"\s*\b(REQUIRED|Needs:|Excludes:).*", "", kind)
    choices = re.search(r"\{(.*?)\}", kind)
    default = re.search(r"=(\S+)", kind)
    value = re.match(r"[A-Z]*", kind)
    return Option(
        names=re.sub(r"\{.*?\}", "", names).split(","),
        value=value[0] if value else "",
        choices=choices[1].split(",") if choices else [],
        default=default[1] if default else "",
        text=text,
    )


def read_command(program: str, path: list[str]) -> Command:
    head, *sections = output_of(program, *path, "--help").split("\n\n")
    summary, _, usage = head.partition("Usage: ")
    command = Command(path, " ".join(summary.split()), usage.strip())
    for section in sections:
        for term, text in entries(section):
            if section.lstrip().startswith("Subcommands:"):
                command.commands.append(read_command(program, [*path, term.split(",")[0]]))
            else:
                (command.options if term.startswith("-") else command.positionals).append(
                    read_option(term, text)
                )
    if not command.options:
        sys.exit(f"manual.py cannot read the help of: heatfront {' '.join(path)}")
    return command


def filled(template: str, **parts: str) -> str:
    return re.sub(r"@([A-Z]+)@", lambda match: parts[match[1].lower()], (HERE / template).read_text())


def roff(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def man_options(options: list[Option]) -> str:
    lines = []
    for option in options:
        names = ", ".join(f"\\fB{roff(name)}\\fR" for name in option.names)
        value = "|".join(option.choices) or (option.value if option.names[0].startswith("-") else "")
        sentences = [option.text.rstrip("."), f"The default is {option.default}" if option.default else ""]
        lines += [".TP", f"{names} \\fI{roff(value)}\\fR", roff(" ".join(f"{s}." for s in sentences if s))]
    return "\n".join(lines)


def man_page(root: Command, version: str) -> str:
    leaves = [command for command in root.walk() if not command.commands]
    sections = [
        f".SS {roff(command.usage)}\n{roff(command.summary.rstrip('.'))}.\n"
        + man_options(
            [option for option in command.positionals + command.options if "--help" not in option.names]
        )
        for command in leaves
    ]
    return filled(
        "heatfront.1.in",
        version=version,
        synopsis="\n.br\n".join(roff(command.usage) for command in leaves),
        options=man_options(root.options),
        commands="\n".join(sections),
    )


def bash_completion(root: Command) -> str:
    run = next(command for command in root.commands if command.path == ["run"])
    commands, choices = [], []
    for command in root.walk():
        path = " ".join(command.path)
        options = command.options + (run.options if command is root else [])
        flags = " ".join(dict.fromkeys(name for option in options for name in option.names))
        words = [child.path[-1] for child in command.commands]
        words += [choice for positional in command.positionals for choice in positional.choices]
        commands.append(f'    "{path}") commands="{" ".join(words)}" flags="{flags}" ;;')
        for option in (option for option in command.options if option.choices):
            pattern = " | ".join(f'"{path} {name}"' for name in option.names)
            choices.append(f'    {pattern}) choices="{" ".join(option.choices)}" ;;')
    paths = " | ".join(f'"{" ".join(command.path)}"' for command in root.walk() if command.path)
    return filled("completion.bash.in", paths=paths, commands="\n".join(commands), choices="\n".join(choices))


def zsh_quoted(text: str) -> str:
    return "'" + text.replace("'", "'\\''") + "'"


def zsh_function(command: Command) -> str:
    name = "_".join(["_heatfront", *command.path])
    if command.commands:
        listed = " ".join(zsh_quoted(f"{child.path[-1]}:{child.summary}") for child in command.commands)
        otherwise = "_heatfront_run" if not command.path else "return 1"
        return (
            f"{name}() {{\n  local -a commands=({listed})\n"
            f"  if ((CURRENT == 2)); then\n    _describe command commands || {otherwise}\n"
            f"  elif ((${{+functions[{name}_$words[2]]}})); then\n"
            f"    shift words\n    ((CURRENT--))\n    {name}_$words[1]\n"
            f"  else\n    {otherwise}\n  fi\n}}\n"
        )
    specs = []
    for option in command.options:
        text = re.sub(r"([\[\]:\\])", r"\\\1", option.text)
        action = f"({' '.join(option.choices)})" if option.choices else "_files"
        value = f":{option.value.lower()}:{action}" if option.value else ""
        specs += [zsh_quoted(f"{flag}[{text}]{value}") for flag in option.names]
    return f"{name}() {{\n  _arguments \\\n    " + " \\\n    ".join([*specs, "'*:file:_files'"]) + "\n}\n"


def zsh_completion(root: Command) -> str:
    functions = "\n".join(zsh_function(command) for command in root.walk())
    return f'#compdef heatfront\n# Written from its --help.\n\n{functions}\n_heatfront "$@"\n'


def main() -> None:
    program, folder = sys.argv[1], Path(sys.argv[2])
    root = read_command(program, [])
    version = re.search(r"heatfront \d[\d.]*", output_of(program, "--version"))
    page = man_page(root, version[0] if version else "heatfront")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "heatfront.1.gz").write_bytes(gzip.compress(page.encode(), mtime=0))
    (folder / "heatfront").write_text(bash_completion(root))
    (folder / "_heatfront").write_text(zsh_completion(root))


if __name__ == "__main__":
    main()
