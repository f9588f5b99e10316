"""Seeded propositional problems, random and structured. A clause is a list of signed atoms, counted from 1."""
import itertools
import random


class Circuit:
    """Tseitin's encoding. A bit is a signed atom, and a number is its bits, lowest first."""

    def __init__(self):
        self.atoms, self.clauses = 0, []

    def inputs(self, count):
        self.atoms += count
        return list(range(self.atoms - count + 1, self.atoms + 1))

    def both(self, a, b):
        [out] = self.inputs(1)
        self.clauses += [[-out, a], [-out, b], [out, -a, -b]]
        return out

    def differ(self, a, b):
        [out] = self.inputs(1)
        self.clauses += [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]]
        return out

    def add_bits(self, bits):
        """The sum and the carry of up to three bits."""
        total, carry = bits[0], None
        for bit in bits[1:]:
            total, more = self.differ(total, bit), self.both(total, bit)
            carry = more if carry is None else -self.both(-carry, -more)
        return total, carry

    def add(self, one, other):
        result, carry = [], None
        for pair in itertools.zip_longest(one, other):
            total, carry = self.add_bits([bit for bit in (*pair, carry) if bit is not None])
            result.append(total)
        return result + ([] if carry is None else [carry])

    def multiply(self, one, other):
        result = []
        for shift, bit in enumerate(other):
            row = [self.both(bit, each) for each in one]
            result = result[:shift] + self.add(result[shift:], row)
        return result

    def require_different(self, one, other):
        differences = [self.differ(a, b) for a, b in zip(one, other)]
        return [*self.clauses, differences]


def random_3sat(seed, atoms=250):
    chance = random.Random(seed)
    return [[atom * chance.choice((1, -1)) for atom in chance.sample(range(1, atoms + 1), 3)]
            for _ in range(round(4.26 * atoms))]


def multiplier_commutes(bits):
    circuit = Circuit()
    x, y = circuit.inputs(bits), circuit.inputs(bits)
    return circuit.require_different(circuit.multiply(x, y), circuit.multiply(y, x))


def adder_associates(bits):
    circuit = Circuit()
    x, y, z = (circuit.inputs(bits) for _ in range(3))
    return circuit.require_different(circuit.add(circuit.add(x, y), z), circuit.add(x, circuit.add(y, z)))


def has_factors(number):
    circuit = Circuit()
    x, y = circuit.inputs(number.bit_length() - 1), circuit.inputs((number.bit_length() + 1) // 2)
    product = circuit.multiply(x, y)
    return circuit.clauses + [[bit if number >> place & 1 else -bit] for place, bit in enumerate(product)]


def parity_has_no_order(seed, bits=30):
    circuit = Circuit()
    inputs, parities = circuit.inputs(bits), []
    for order in (inputs, random.Random(seed).sample(inputs, bits)):
        parities.append([list(itertools.accumulate(order, circuit.differ))[-1]])
    return circuit.require_different(*parities)


def pigeons_fit(holes):
    seats = [list(range(pigeon * holes + 1, (pigeon + 1) * holes + 1)) for pigeon in range(holes + 1)]
    return seats + [[-a, -b] for one, other in itertools.combinations(seats, 2) for a, b in zip(one, other)]


KINDS = {
    "random 3-SAT": (random_3sat, range(8)),
    "a multiplier commutes": (multiplier_commutes, (6, 7)),
    "an adder associates": (adder_associates, (48, 96)),
    "a prime has no factors": (has_factors, (1_000_000_007, 2_147_483_647, 4_294_967_291)),
    "parity in two orders": (parity_has_no_order, range(4)),
    "pigeons in holes": (pigeons_fit, (8, 9)),
}


def dimacs(clauses):
    atoms = max(abs(literal) for clause in clauses for literal in clause)
    return f"p cnf {atoms} {len(clauses)}\n" + "".join(f"{' '.join(map(str, clause))} 0\n" for clause in clauses)


def tptp(clauses):
    return "".join(f"cnf(c{i},axiom,{'|'.join('~' * (x < 0) + f'p{abs(x)}' for x in clause)}).\n"
                   for i, clause in enumerate(clauses))
