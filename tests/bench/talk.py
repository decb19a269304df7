"""A Beamer talk for the benchmark."""

import json
import subprocess
from pathlib import Path

FRAME = r"""
\begin{frame}{Lemma NUMBER}
  \begin{block}{Claim}Every solution $x$ satisfies $\sum_{i=1}^{NUMBER} w_i x_i \ge \int_0^1 f(t)\,dt$.\end{block}
  \begin{itemize}\item Lay the values end to end.\item Take every line that a tooth meets.\end{itemize}
  \centering\tikz\foreach \i in {1,...,12} \draw[fill=blue!20] ({\i/2}, {sin(NUMBER*\i*7)}) rectangle +(1,1);
\end{frame}
"""


def write_pdf(pages: int, folder: Path) -> Path:
    frames = "".join(FRAME.replace("NUMBER", str(number + 1)) for number in range(pages))
    head = r"\documentclass[aspectratio=169]{beamer}\usetheme{Madrid}\usepackage{tikz}\begin{document}"
    (folder / "talk.tex").write_text(head + frames + r"\end{document}")
    subprocess.run(["pdflatex", "-interaction=batchmode", "talk.tex"], cwd=folder, check=True, capture_output=True)
    return folder / "talk.pdf"


def add_drawings(path: Path, drawings: list[Path]) -> None:
    """Spreads them among the lecture's slides. Each shows its result."""
    lecture = json.loads(path.read_text())
    gap = len(lecture["slides"]) // len(drawings) + 1
    for index, drawing in enumerate(drawings):
        lecture["slides"].insert(index * gap + gap // 2, {"drawing": json.loads(drawing.read_text()), "show": "view"})
    path.write_text(json.dumps(lecture))
