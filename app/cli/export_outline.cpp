#include "app/cli/command.h"
#include "app/jobs/helpers.h"

namespace stablab {

Command exportOutline() {
    return {.name = "export",
            .operands = "FILE -o OUT [options]",
            .summary = "Write a figure, slides, a web page, the LP or the instance.",
            .examples = {"export segments.stab --steps -o slides.pdf",
                         "export segments.stab --show prices --hide legend -o figure.svg",
                         "export segments.stab --width 7cm -o column.pdf",
                         "export segments.stab --fragment --steps -o overlays.tex",
                         "export slides.pdf --pages 1-3 -o talk.lecture", "export segments.stab -o model.mps",
                         "export --page segments -o segments.pdf", "export segments.stab -o lesson.html",
                         "export segments.stab --variants 30 -o tasks.lecture"},
            .helper = exportHelper};
}

} // namespace stablab
