#pragma once

#include "app/jobs/latest_job.h"
#include "app/model/editing/document.h"
#include "solver/search/gap_map.h"

namespace stablab {

/// Works out, off the UI thread, what one more shape would do to a document's drawing. An answer is dropped as soon as
/// its question changes, so that none is ever stale.
class Foresight : public QObject {
    Q_OBJECT

public:
    static constexpr int mostShapes = 150;

    /// The LP's value and the optimum, as text. "…" is still being worked out, and "?" was too hard to prove.
    struct Numbers {
        QString lp = "…";
        QString optimum = "…";
    };
    struct Change {
        Numbers before;
        Numbers after;
        /// Whether the new shape raises the optimum over the LP's value.
        bool widensGap = false;
    };

    explicit Foresight(const Document& document);

    /// Names the shape that is about to be placed, or none.
    void consider(const std::optional<Shape>& shape);
    /// Nothing while no shape is being considered, and for a drawing that is empty or too large.
    const std::optional<Change>& change() const { return change_; }

    /// Whether to keep a map of the places where a unit square would raise the gap.
    void setMapping(bool mapping);
    bool mapping() const { return mapping_; }
    /// Null while it is being worked out, during a drag of a shape, and where there can be none.
    const GapMap* map() const;
    /// The same, but also while a gesture shows a preview.
    const GapMap* mapWithoutPreview() const { return map_ ? &*map_ : nullptr; }
    /// What the map shows, or why there is none. Empty unless `mapping`.
    QString mapCaption() const;

signals:
    void changed();

private:
    void followDrawing();
    void startChange();
    void startMap();

    const Document& document_;
    Document::Snapshot drawing_;
    std::optional<Shape> shape_;
    std::optional<Change> change_;
    bool mapping_ = false;
    bool mapIsDue_ = false;
    std::optional<GapMap> map_;
    LatestJob changeJob_;
    LatestJob mapJob_;
};

} // namespace stablab
