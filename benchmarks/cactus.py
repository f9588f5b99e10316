"""A cactus plot: how many problems each prover has solved by each time."""
import math

WIDTH, HEIGHT, MARGIN = 640, 360, 50
COLOURS = ["#0b62a4", "#c2571a"]
SHORTEST = 0.003


def svg(seconds_by_prover, problems, limit):
    def x(seconds):
        return MARGIN + (WIDTH - 3 * MARGIN) * math.log(max(seconds, SHORTEST) / SHORTEST) / math.log(limit / SHORTEST)

    def y(count):
        return HEIGHT - MARGIN - (HEIGHT - 1.5 * MARGIN) * count / problems

    def label(left, top, text, anchor="middle", colour="#333"):
        return f'<text x="{left:.0f}" y="{top:.0f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'

    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>', label(MARGIN, 16, "problems solved", "start")]
    for count in range(0, problems + 1, max(1, problems // 4)):
        parts += [f'<path d="M{MARGIN} {y(count):.0f}H{x(limit):.0f}" stroke="#ddd"/>',
                  label(MARGIN - 6, y(count) + 4, count, "end")]
    parts += [label(x(tick), HEIGHT - MARGIN + 20, f"{tick:g} s") for tick in (0.01, 0.1, 1, limit)]
    for (name, seconds), colour in zip(seconds_by_prover.items(), COLOURS):
        points = " ".join(f"{x(each):.1f},{y(i + 1):.1f}" for i, each in enumerate(sorted(seconds)))
        parts += [f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>',
                  label(x(limit) + 6, y(len(seconds)) + 4, f"{name} {len(seconds)}", "start", colour)]
    head = (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}"'
            ' font-family="sans-serif" font-size="13">')
    return "\n".join([head, *parts, "</svg>\n"])
