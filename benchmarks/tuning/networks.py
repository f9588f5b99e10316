"""Fitting the networks of the guide to the lessons that trials have left."""
import collections
import subprocess

from trials import ROOT, TOOL

STORED = ROOT / "src/CrProver/Search/Guidance/Networks"


def fit(problems, lessons, output, is_held_out, seed, epochs):
    """Writes one network, and returns how it ranks the clauses of the lessons in and outside its training."""
    files = collections.defaultdict(list)
    for path in sorted(lessons.iterdir()):
        if path.suffix != ".proofs":
            files[path.stem].append(path)
    taught = [problem for problem in problems if problem.name in files]
    crowd = collections.Counter(problem.source for problem in taught)

    # Neither a problem with many proofs nor a source of many problems may drown the others.
    def weight(problem):
        return len(files[problem.name]) ** -0.75 * min(1, (150 / crowd[problem.source]) ** 0.5)

    manifest = "".join(f"{path}\t{weight(problem)}\t{'test' if is_held_out(problem) else 'train'}\n"
                       for problem in taught for path in files[problem.name])
    command = [TOOL, "fit", output, str(seed), str(epochs)]
    return subprocess.run(command, input=manifest, stdout=subprocess.PIPE, text=True, check=True).stdout.strip()
