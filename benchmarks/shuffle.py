"""The same problem with its formulas in another order and its symbols under other names."""
import os
import random
import re
from pathlib import Path

TOKEN = re.compile(r"""%[^\n]*|/\*.*?\*/|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\$?\w+|\S""", re.DOTALL)
HEAD_TOKENS = 6  # cnf ( name , role ,


def statements(path):
    """Lists of tokens, with the includes in their places."""
    current = []
    for token in TOKEN.findall(path.read_text(errors="replace")):
        if token.startswith(("%", "/*")):
            continue
        current.append(token)
        if token != ".":
            continue
        if current[0] == "include":
            selection = set(current[5:-3:2])
            name = current[2].strip("'")
            included = statements(path.parent / name if (path.parent / name).exists()
                                  else Path(os.environ["TPTP"]) / name)
            yield from (each for each in included if not selection or each[2] in selection)
        else:
            yield current
        current = []


def shuffled(path, seed):
    chance, formulas = random.Random(seed), list(statements(path))
    chance.shuffle(formulas)
    symbols = sorted({token for each in formulas for token in each[HEAD_TOKENS:] if re.match("[a-z']", token)})
    chance.shuffle(symbols)
    names = {symbol: f"s{number}" for number, symbol in enumerate(symbols)}
    return "".join(
        "".join([*each[:HEAD_TOKENS], *(names.get(token, token) for token in each[HEAD_TOKENS:]), "\n"])
        for each in formulas)
