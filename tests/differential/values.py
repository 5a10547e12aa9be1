"""Values of a type, drawn from pycrate's reading of its definition."""

import string
from collections.abc import Iterator
from random import Random
from typing import Any

from peer import LISTS, RECORDS, Json, Type, is_opaque

OPEN_VALUES = ("020105", "0500", "0403155501", "80010a")
# The tops of sizes and of numbers that the operator chooses, which ss7wire does not enforce.
OPEN_BOUND = 65535
OPEN_NUMBER = 2**31 - 1


def ends(constraint: Any, widest: tuple[int, int]) -> tuple[int, int]:
    low, high = (constraint.lb, constraint.ub) if constraint else (None, None)
    return widest[0] if low is None else low, widest[1] if high is None else high


def size(ty: Type, random: Random, spread: int) -> int:
    low, high = ends(ty._const_sz, (0, OPEN_BOUND))
    return random.randint(low, min(high, low + spread))


def members(ty: Type) -> list[str]:
    # X.680 36.5 rules the descriptor out of an EMBEDDED PDV.
    return [name for name in ty._cont if name != "data-value-descriptor"]


def draw(ty: Type, random: Random, share: float) -> Json:
    """A value that has about this `share` of its optional members."""
    match ty.TYPE:
        case kind if kind in RECORDS:
            names = [name for name in members(ty) if name in ty._root_mand or random.random() < share]
            return {name: draw(ty._cont[name], random, share) for name in names}
        case "CHOICE":
            name = random.choice(members(ty))
            return {name: draw(ty._cont[name], random, share)}
        case kind if kind in LISTS:
            items = [draw(ty._cont, random, share) for _ in range(size(ty, random, 2))]
            return "".join(items) if is_opaque(ty) else items
        case "OPEN_TYPE":
            return random.choice(OPEN_VALUES)
        case "OCTET STRING":
            return random.randbytes(size(ty, random, 9)).hex().upper()
        case "BIT STRING":
            drawn = bits(size(ty, random, 20), random)
            return drawn["value"] if ty._const_sz and ty._const_sz.lb == ty._const_sz.ub else drawn
        case "OBJECT IDENTIFIER":
            return f"{random.choice(['0.4', '1.39', '2.999'])}.{random.getrandbits(random.randint(1, 32))}"
        case "INTEGER":
            low, high = ends(ty._const_val, (-(2**63), 2**63 - 1))
            return random.choice([low, high, random.randint(low, high), max(low, min(high, 128))])
        case "ENUMERATED":
            return random.choice(list(ty._cont))
        case "BOOLEAN":
            return random.random() < 0.5
        case "NULL":
            return None
        case "UTCTime" | "GeneralizedTime":
            century = "20" if ty.TYPE == "GeneralizedTime" else ""
            return century + "".join(f"{random.randint(1, 12):02}" for _ in range(6)) + "Z"
    alphabet = string.digits + ("" if ty.TYPE == "NumericString" else string.ascii_letters)
    return "".join(random.choices(alphabet, k=size(ty, random, 9)))


def bits(length: int, random: Random) -> Json:
    octets = (random.getrandbits(length) << (-length % 8)).to_bytes((length + 7) // 8)
    return {"value": octets.hex().upper(), "length": length}


def variants(ty: Type, random: Random) -> Iterator[Json]:
    """Values that between them have every member, alternative and enumeration value written in `ty`."""

    def within(inner: Type) -> Iterator[Json]:
        # A named type has its own turn.
        return iter([draw(inner, random, 0.3)]) if inner._typeref else variants(inner, random)

    if ty.TYPE in RECORDS:
        yield from (draw(ty, random, share) for share in (0, 0.5, 1))
        for name in members(ty):
            if ty._cont[name].TYPE in (*RECORDS, *LISTS, "CHOICE", "ENUMERATED"):
                yield from (draw(ty, random, 0) | {name: inner} for inner in within(ty._cont[name]))
    elif ty.TYPE == "CHOICE":
        yield from ({name: inner} for name in members(ty) for inner in within(ty._cont[name]))
    elif ty.TYPE in LISTS and not is_opaque(ty):
        yield from ([inner, *draw(ty, random, 0.3)[1:]] for inner in within(ty._cont))
    elif ty.TYPE == "ENUMERATED":
        yield from ty._cont
    else:
        yield from (draw(ty, random, 0) for _ in range(3))


def beyond_bounds(ty: Type, random: Random) -> Iterator[Json]:
    """Values one step past a range or a size that is written in `ty`."""
    if ty.TYPE in (*RECORDS, "CHOICE"):
        for name in members(ty):
            rest = {} if ty.TYPE == "CHOICE" else draw(ty, random, 0)
            if not ty._cont[name]._typeref:
                yield from (rest | {name: inner} for inner in beyond_bounds(ty._cont[name], random))
    elif ty.TYPE == "INTEGER" and ty._const_val:
        low, high = ty._const_val.lb, ty._const_val.ub
        yield from (
            end + step for end, step in ((low, -1), (high, 1)) if end not in (None, OPEN_BOUND, OPEN_NUMBER)
        )
    elif getattr(ty, "_const_sz", None):
        low, high = ends(ty._const_sz, (0, OPEN_BOUND))
        for count in [low - 1] * (low > 0) + [high + 1] * (high < OPEN_BOUND):
            if ty.TYPE in LISTS:
                yield [draw(ty._cont, random, 0) for _ in range(count)]
            elif ty.TYPE == "BIT STRING":
                # X.680 22.7: named bits may lose or gain trailing zeros, so only a set bit can break a size.
                ones = ((2**count - 1) << (-count % 8)).to_bytes((count + 7) // 8)
                if count > high or not ty._cont:
                    yield {"value": ones.hex(), "length": count}
            else:
                yield ("11" if ty.TYPE == "OCTET STRING" else "1") * count
