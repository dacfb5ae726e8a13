"""HTML for notebooks. All text is escaped here, and hidden from MathJax."""
from collections.abc import Collection, Sequence
from html import escape

_PLAIN = 'class="tex2jax_ignore mathjax_ignore"'
_MOST_STEPS = 60
_MOST_VARIABLES = 60

# A heading, the variables to show, and the true ones at each step.
Rows = tuple[str, Sequence[str], Sequence[Collection[str]]]


def preformatted(text: str) -> str:
    return f"<pre {_PLAIN}>{escape(text)}</pre>"


def framed(page: str) -> str:
    """A page with its own scripts and styles, which cannot touch the notebook."""
    # Or the page's "#step-2" would be an address of the notebook, which the sandbox refuses.
    page = page.replace("<head>", '<head><base href="about:srcdoc">', 1)
    return (f'<div {_PLAIN}><iframe sandbox="allow-scripts" title="ltlsplit" '
            f'style="width:100%;height:46em;border:0" srcdoc="{escape(page)}"></iframe></div>')


def trace_table(groups: Sequence[Rows], prefix: int, caption: str = "") -> str:
    """Traces of one shape, with a column for each step."""
    length = len(groups[0][2])
    steps = range(min(length, _MOST_STEPS))
    border = "border-left:2px solid;"

    def cell(tag: str, step: int, text: object, style: str = "") -> str:
        style += border if step == prefix else ""
        return f'<{tag} style="text-align:center;padding:0 .6em;{style}">{text}</{tag}>'

    shown = min(prefix, len(steps))
    parts = [f'<th colspan="{span}" style="text-align:center;{style}">{name}</th>'
             for name, span, style in (("prefix", shown, ""), ("cycle", len(steps) - shown, border))
             if span]
    head = (f'<tr><th colspan="2"></th>{"".join(parts)}</tr><tr><th colspan="2">step</th>'
            + "".join(cell("th", step, step) for step in steps) + "</tr>")
    body = ""
    for heading, variables, letters in groups:
        for row, name in enumerate(variables[:_MOST_VARIABLES]):
            rule = ' style="border-top:1px solid"' if row == 0 else ""
            body += f'<tr{rule}><th>{escape(heading) if row == 0 else ""}</th>'
            body += cell("th", -1, escape(name)) + "".join(
                cell("td", step, 1, "background:#3b82f655;") if name in letters[step]
                else cell("td", step, "·") for step in steps) + "</tr>"
    if length > len(steps) or any(len(group[1]) > _MOST_VARIABLES for group in groups):
        caption += f" Only the first {_MOST_STEPS} steps and {_MOST_VARIABLES} variables are shown."
    return (f"<div {_PLAIN}>" + (f"<p>{escape(caption)}</p>" if caption else "")
            + f'<table style="border-collapse:collapse"><thead>{head}</thead>'
            + f"<tbody>{body}</tbody></table></div>")
