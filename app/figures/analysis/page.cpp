#include "app/figures/analysis/page.h"

#include "app/figures/analysis/parts.h"
#include "app/files/phrases.h"

namespace stablab {

std::span<const AnalysisPage> analysisPages() {
    static const std::array pages{partitionPage(),    drawsPage(), comparePage(), oneThresholdPage(), segmentsPage(),
                                  distributionPage(), limitPage(), squaresPage(), familiesPage()};
    return pages;
}

QString wordsOf(const AnalysisPage& page, const PageContent& content, const PageSubject& subject) {
    const QString note =
        page.isExperiment() && subject.solved ? noSolutionNote(subject.solved->incidence()) : QString();
    return note.isEmpty() ? content.prose() : note + " This page is about the other shapes. " + content.prose();
}

} // namespace stablab
