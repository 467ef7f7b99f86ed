"""The computing kernels in Python: `python3 kernels.py NAME`."""

import sys
from collections.abc import Callable, Iterator

Floats = list[float]


def randoms(divisor: int) -> Iterator[int]:
    seed = 1
    while True:
        seed = (seed * 1103515245 + 12345) & 0xFFFFFFFF
        yield seed // divisor if seed < 2**31 else -((2**32 - seed) // divisor)


def recursion(size: int) -> None:
    def fib(n: int) -> int:
        return n if n < 2 else fib(n - 1) + fib(n - 2)

    print(fib(size))


def sieve(limit: int) -> None:
    composite, count = [False] * limit, 0
    for n in range(2, limit):
        if not composite[n]:
            count += 1
            for multiple in range(n * n, limit, n):
                composite[multiple] = True
    print(count)


def products(n: int, rounds: int, multiply: Callable[[Floats, Floats, Floats], None]) -> None:
    a, b, c, x, trace = [], [], [0.0] * (n * n), 0.0, 0.0
    for _ in range(n * n):
        x += 0.001
        a.append(x)
        b.append(1 / (1 + x))
    for at in range(rounds):
        multiply(a, b, c)
        trace += c[at * n + at]
    print(f"{trace:.3f}")


def matrices(n: int, rounds: int) -> None:
    def multiply(a: Floats, b: Floats, c: Floats) -> None:
        for i in range(n):
            for j in range(n):
                total = 0.0
                for k in range(n):
                    total += a[i * n + k] * b[k * n + j]
                c[i * n + j] = total

    products(n, rounds, multiply)


def rows(n: int, rounds: int) -> None:
    def multiply(a: Floats, b: Floats, c: Floats) -> None:
        for i in range(n):
            for k in range(n):
                for j in range(n):
                    c[i * n + j] += a[i * n + k] * b[k * n + j]

    products(n, rounds, multiply)


def backtracking(n: int) -> None:
    def place(row: int, column: list[bool], rising: list[bool], falling: list[bool]) -> int:
        if row == n:
            return 1
        ways = 0
        for c in range(n):
            if not column[c] and not rising[row + c] and not falling[row - c + n]:
                column[c] = rising[row + c] = falling[row - c + n] = True
                ways += place(row + 1, column, rising, falling)
                column[c] = rising[row + c] = falling[row - c + n] = False
        return ways

    print(place(0, [False] * n, [False] * (2 * n), [False] * (2 * n)))


def sort(n: int) -> None:
    numbers = randoms(256)
    v, gap = [next(numbers) for _ in range(n)], n // 3 + 1
    while gap > 0:
        for start in range(gap, n):
            moving, hole = v[start], start
            while hole >= gap and v[hole - gap] > moving:
                v[hole] = v[hole - gap]
                hole -= gap
            v[hole] = moving
        gap //= 2
    print(v[0], v[n // 2], v[n - 1])


def merge(n: int) -> None:
    def between(v: list[int], spare: list[int], low: int, high: int) -> None:
        if high - low < 2:
            return
        middle = (low + high) // 2
        between(v, spare, low, middle)
        between(v, spare, middle, high)
        left, right = low, middle
        for k in range(low, high):
            if right >= high or (left < middle and v[left] <= v[right]):
                spare[k] = v[left]
                left += 1
            else:
                spare[k] = v[right]
                right += 1
        for k in range(low, high):
            v[k] = spare[k]

    numbers = randoms(256)
    v = [next(numbers) for _ in range(n)]
    between(v, [0] * n, 0, n)
    print(v[0], v[n // 2], v[n - 1])


def table(n: int, rounds: int) -> None:
    numbers, total, width = randoms(268435456), 0, n + 1
    for _ in range(rounds):
        both = [next(numbers) for _ in range(2 * n)]
        a, b, cells = both[::2], both[1::2], [0] * (width * width)
        for i in range(n):
            for j in range(n):
                cell = (i + 1) * width + j + 1
                if a[i] == b[j]:
                    cells[cell] = cells[cell - width - 1] + 1
                elif cells[cell - width] > cells[cell - 1]:
                    cells[cell] = cells[cell - width]
                else:
                    cells[cell] = cells[cell - 1]
        total += cells[-1]
    print(total)


def stencil(n: int, rounds: int) -> None:
    def relax(old: Floats, new: Floats) -> None:
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                at = i * n + j
                new[at] = (old[at - 1] + old[at + 1] + old[at - n] + old[at + n]) * 0.25

    a = [100.0] * n + [0.0] * (n * n - n)
    b = a.copy()
    for _ in range(rounds):
        relax(a, b)
        relax(b, a)
    print(f"{a[3 * n + n // 2]:.6f}")


def knapsack(capacity: int, items: int) -> None:
    best = [0] * (capacity + 1)
    for item in range(items):
        weight, value = 1 + item * 37 % 101, 1 + item * 53 % 97
        for room in range(capacity, weight - 1, -1):
            if best[room - weight] + value > best[room]:  # noqa: PLR1730
                best[room] = best[room - weight] + value
    print(best[capacity])


def grid(n: int, rounds: int) -> None:
    cells = [[0.0] * n for _ in range(n)]
    for turn in range(1, rounds + 1):
        for i in range(n):
            cells[i][0] = turn + i + 1
        for i in range(1, n):
            for j in range(1, n):
                cells[i][j] = (cells[i - 1][j] + cells[i - 1][j - 1]) / 2
    print("yes" if cells[n - 1][1] > n else "no", f"{cells[2][1]:g}", sep="\n")


globals()[sys.argv[1]](*map(int, sys.stdin.read().split()))
