"""Runs the manual's commands and examples, each page in a fresh copy of the sample files."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
BUILD = Path(os.environ.get("BUILD", ROOT / "build"))
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FORMATS = ("csv", "dimacs", "graphml", "lp", "mod")
# The projects that the pages imagine, each made from a bundled example.
IMAGINED = """
for name in road rail; do cp "$EXAMPLES/01-five-towns.pscope" $name.pscope; done
paretoscope-cli solve road.pscope --format json > ship.json
paretoscope-cli convert "$EXAMPLES/04-telecom-flow.pscope" --output plan.graphml
"""


def blocks_of(page):
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def run(command, folder):
    environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    environment.update(PATH=f"{HERE / 'programs'}:{BUILD / 'bin'}:{os.environ['PATH']}", HOME=str(folder),
                       BUILD=str(BUILD), XDG_CONFIG_HOME=str(folder), EXAMPLES=str(ROOT / "resources" / "examples"))
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=300)
    assert done.returncode == 0, f"{command[-1]}\n{done.stderr}"
    return done.stdout


def run_shell(script, folder):
    return run(["bash", "-e", "-o", "pipefail", "-c", script], folder)


def check_output(expected, output):
    lines = [" ".join(line.split()) for line in output.splitlines()]
    for line in expected.splitlines():
        pattern = ".*".join(re.escape(part.strip()) for part in " ".join(line.split()).split("…"))
        assert any(re.match(pattern + "( |$)", own) for own in lines), f"{line!r} is not in:\n{output}"


def side_by_side(example):
    """The one or two files in a block. A gap of at least three blanks in every line parts them."""
    lines = example.splitlines()
    for column in range(10, max(map(len, lines))):
        if all(not line[column - 3:column].strip() for line in lines) and lines[0][column:column + 1].strip():
            return ["\n".join(line[part].rstrip() for line in lines) for part in (slice(column), slice(column, None))]
    return [example]


def check_example(language, example, folder):
    names = []
    for index, text in enumerate(side_by_side(example) if language != "json" else [example]):
        names.append(f"example-{index}" + (f".{language}" if language in ("csv", "lp", "mod") else ""))
        (folder / names[-1]).write_text(text + "\n", "utf-8")
    if example.startswith("origin,"):
        (folder / "arcs.csv").write_text("from,to,cost\nKiel,Bern,1\nBern,Rome,1\n")
        groups = [["arcs.csv", "--demands", name] for name in names]
    elif example.startswith("cost,"):
        groups = [[*names, "--matrix"]]
    else:
        groups = [names] if language == "csv" else [[name] for name in names]
    for group in groups:
        command = ["solve"] if language in ("lp", "mod") else ["convert", "--output", "example.pscope"]
        run(["paretoscope-cli", *command, *group], folder)


def is_example(language, text):
    return language in FORMATS or (language == "json" and '"paretoscope-project"' in text)


@pytest.mark.parametrize("page", [page for page in PAGES if any(
    language in ("sh", "python") or is_example(language, text) for language, text in blocks_of(page))],
    ids=lambda page: page.stem)
def test_page(page, tmp_path):
    for source in (ROOT / "resources" / "samples", HERE / "files"):
        shutil.copytree(source, tmp_path, dirs_exist_ok=True)
    run_shell(IMAGINED, tmp_path)
    output = ""
    for language, text in blocks_of(page):
        if language == "sh" and text.startswith("#!"):
            (tmp_path / "parts.sh").write_text(text)
        elif language == "sh" and not text.startswith("./dev"):  # CI itself runs those
            output = run_shell(text, tmp_path)
        elif language == "python":
            output = run([sys.executable, "-W", "error::UserWarning", "-c", text], tmp_path)
        elif language == "text":
            check_output(text, output)
        elif is_example(language, text):
            check_example(language, text, tmp_path)
    if (tmp_path / "result.json").exists():
        assert json.loads((tmp_path / "result.json").read_text())["status"] in ("complete", "approximate")


def test_the_librarys_fragment_compiles(tmp_path):
    fragment = [text for language, text in blocks_of(ROOT / "docs" / "library.md") if "ProgramData" in text][0]
    (tmp_path / "a.cpp").write_text("#include <paretoscope/paretoscope.h>\n#include <iostream>\n"
                                    f"namespace api = paretoscope::api;\nint main() {{\n{fragment}}}\n")
    run([os.environ.get("CXX", "c++"), "-std=c++20", "-fsyntax-only", f"-I{ROOT / 'include'}", "a.cpp"], tmp_path)


def test_the_guides_name_commands_that_the_window_has():
    labels = re.findall(r"<source>(.*?)</source>", (ROOT / "translations" / "paretoscope_de.ts").read_text("utf-8"))
    known = {label.replace("&amp;", "").rstrip("…") for label in labels}
    named = {part for page in PAGES if page.stem.startswith("guide-") or page.stem == "models"
             for bold in re.findall(r"\*\*(.+?)\*\*", page.read_text("utf-8"), re.DOTALL)
             for part in " ".join(bold.split()).split(" ▸ ")}
    assert len(named) > 30 and {name for name in named if not {name, name + " %1"} & known} == set()
