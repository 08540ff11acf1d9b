"""Times dsplab grade on a made-up class, and nbgrader on a sample of the same files.

Run it from anywhere, on Linux, with nothing else running. It needs only Python's own library.
"""

import argparse
import copy
import csv
import json
import os
import random
import re
import shutil
import subprocess
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DSPLAB = ROOT / "dsplab"
NAME = "04-dft"
ASSIGNMENT = ROOT / "exercises" / NAME
RESOURCES = ROOT / "cli/src/test/resources"
WORK = ROOT / "target/grading-benchmark"
HOME = Path(os.environ.get("DSPLAB_HOME") or ROOT / ".dsplab").resolve()
CORES = len(os.sched_getaffinity(0))
TOO_SLOW = "out of time"


def run(*command, **options):
    done = subprocess.run(
        command, capture_output=True, text=True, check=False, **options
    )
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout.strip()


def read(file):
    return json.loads(file.read_text("utf-8"))


def write(file, notebook):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps(notebook), "utf-8")


def totals(file, student, total):
    with file.open(encoding="utf-8", newline="") as rows:
        return {row[student]: float(row[total]) for row in csv.DictReader(rows)}


def install_nbgrader():
    """Into a Python of its own, on top of the course's, which has the kernel."""
    empty = WORK / "run/empty.ipynb"
    write(empty, {"cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5})
    run(DSPLAB, "run", empty, "--out", WORK / "run/set-up")
    private, python = HOME / "dsplab-venv/bin/python", WORK / "python/bin/python"
    where = "import sysconfig; print(sysconfig.get_path('purelib'))"
    run(private, "-m", "venv", "--without-pip", WORK / "python")
    Path(run(python, "-c", where), "private.pth").write_text(
        run(private, "-c", where) + "\n"
    )
    run(
        python,
        "-m",
        "pip",
        "install",
        "-q",
        "-r",
        RESOURCES / "requirements-nbgrader.txt",
    )


def nbgrader(course, *arguments):
    variables = os.environ | {
        "PATH": os.pathsep.join([str(WORK / "python/bin"), os.environ["PATH"]]),
        "JUPYTER_NO_CONFIG": "1",
        "JUPYTER_PATH": str(HOME / "dsplab-venv/share/jupyter"),
        "JUPYTER_DATA_DIR": str(course / ".jupyter"),
    }
    root = f"--CourseDirectory.root={course}"
    run(
        WORK / "python/bin/python",
        "-m",
        "nbgrader",
        *arguments,
        root,
        cwd=course,
        env=variables,
    )


def release(course):
    """The handout as nbgrader makes it, so that both graders can read the same files."""
    run(
        DSPLAB,
        "assign",
        ASSIGNMENT,
        "--nbgrader",
        "--ids",
        "2",
        "--out",
        course / "source/dft",
    )
    file = course / f"source/dft/{NAME}.ipynb"
    source = read(file)
    # nbgrader would run these too, and so check everything three times.
    extras = ("score()", "checkSaved()")
    source["cells"] = [
        cell for cell in source["cells"] if "".join(cell["source"]) not in extras
    ]
    write(file, source)
    nbgrader(course, "generate_assignment", "dft")
    return read(course / f"release/dft/{NAME}.ipynb")


def grade_id(cell):
    return cell["metadata"].get("nbgrader", {}).get("grade_id", "")


def answers():
    """For each answer cell, by outcome: the reference, and the answers that the tests use."""
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    text = (RESOURCES / f"answers/{NAME}.txt").read_text("utf-8")
    for entry in re.split(r"(?m)^=== ", text)[1:]:
        exercise, outcome, code = re.split(r" \| |\n", entry, maxsplit=2)
        kind = outcome if outcome in ("right", TOO_SLOW) else "wrong"
        found[f"{exercise}-answer"][kind].append(code)
    for cell in read(ASSIGNMENT / f"{NAME}.ipynb")["cells"]:
        if grade_id(cell) in found:
            found[grade_id(cell)]["right"].append("".join(cell["source"]))
    return found


def submission(handout, number, choices):
    """Seven answers in ten are right, two wrong, one untried. Each 25th FFT runs out of time."""
    chance = random.Random(number)
    notebook = copy.deepcopy(handout)
    for cell in notebook["cells"]:
        if grade_id(cell) == "student-id":
            cell["source"] = f'String studentId = "s{number:03}";'
        elif grade_id(cell) in choices:
            codes = choices[grade_id(cell)]
            kind = chance.choices(["right", "wrong", "untried"], [7, 2, 1])[0]
            kind = TOO_SLOW if number % 25 == 0 and codes[TOO_SLOW] else kind
            cell["source"] = chance.choice(codes[kind] or [cell["source"]])
    return notebook


def resident_megabytes(pid, depth):
    """Of a process and of its descendants down to this depth."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    except OSError:
        return 0.0
    below = children_of(pid) if depth > 0 else []
    own = pages * os.sysconf("SC_PAGE_SIZE") / 1e6
    return own + sum(resident_megabytes(child, depth - 1) for child in below)


def children_of(pid):
    found = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, check=False)
    return [int(child) for child in found.stdout.split()]


def time_dsplab(notebooks):
    folder = WORK / f"run/class-{len(notebooks)}"
    for student, notebook in notebooks.items():
        write(folder / f"in/{student}.ipynb", notebook)
    command = [
        DSPLAB,
        "grade",
        ASSIGNMENT,
        folder / "in",
        "--out",
        folder,
        "--jobs",
        str(CORES),
    ]
    start, peak = time.monotonic(), 0.0
    with (
        (folder / "log.txt").open("w") as log,
        subprocess.Popen(
            [str(part) for part in command], stdout=log, stderr=log
        ) as grader,
    ):
        while grader.poll() is None:
            peak = max(peak, resident_megabytes(grader.pid, depth=1))
            time.sleep(0.5)
    seconds = time.monotonic() - start
    if grader.returncode != 0:
        sys.exit((folder / "log.txt").read_text())
    report("dsplab", len(notebooks), seconds, f", grader's peak memory {peak:.0f} MB")
    return len(notebooks) / seconds, totals(folder / "grades.csv", "student", "total")


def time_nbgrader(notebooks, course):
    """It grades one notebook at a time, so each core gets a copy of the course and a share."""
    copies = [
        course.with_name(f"course-{core}") for core in range(min(CORES, len(notebooks)))
    ]
    for one in copies:
        shutil.copytree(course, one)
    for turn, (student, notebook) in enumerate(notebooks.items()):
        write(
            copies[turn % len(copies)] / f"submitted/{student}/dft/{NAME}.ipynb",
            notebook,
        )
    start = time.monotonic()
    with ThreadPoolExecutor(len(copies)) as pool:
        list(pool.map(lambda one: nbgrader(one, "autograde", "dft"), copies))
    seconds = time.monotonic() - start
    report("nbgrader", len(notebooks), seconds)
    scores: dict[str, float] = {}
    for one in copies:
        nbgrader(one, "export")
        scores |= totals(one / "grades.csv", "student_id", "score")
    return len(notebooks) / seconds, scores


def report(grader, count, seconds, more=""):
    rate = 60 * count / seconds
    print(
        f"{grader:8} {count:4} in {seconds:5.1f} s: {rate:5.1f} a minute{more}",
        flush=True,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--students", type=int, default=200, help="the size of the class"
    )
    parser.add_argument(
        "--sample", type=int, default=6 * CORES, help="how many nbgrader grades"
    )
    options = parser.parse_args()
    if options.students < 4 or not 1 <= options.sample <= options.students:
        parser.error("give at least 4 students, and a sample of 1 to that many")
    shutil.rmtree(WORK / "run", ignore_errors=True)
    print(
        f"{NAME} on {CORES} cores, with a load of {os.getloadavg()[0]:.1f}", flush=True
    )
    install_nbgrader()
    course = WORK / "run/course"
    handout, choices = release(course), answers()
    everyone = [
        (f"s{number:03}", submission(handout, number, choices))
        for number in range(1, options.students + 1)
    ]
    time_dsplab(dict(everyone[: options.students // 4]))
    our_rate, ours = time_dsplab(dict(everyone))
    their_rate, theirs = time_nbgrader(dict(everyone[: options.sample]), course)
    differing = [student for student in theirs if theirs[student] != ours[student]]
    print(f"dsplab has {our_rate / their_rate:.1f} times nbgrader's throughput.")
    print(
        f"The totals agree for {len(theirs) - len(differing)} of {len(theirs)}.",
        *differing,
    )
    sys.exit(1 if differing else 0)


if __name__ == "__main__":
    main()
