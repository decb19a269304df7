#pragma once

#include "app/files/lecture.h"

#include <QUndoStack>

namespace stablab {

/// A window's lecture, with the slide that is open for editing and an undo history of its own.
class LectureDocument : public QObject {
    Q_OBJECT
public:
    using Snapshot = std::shared_ptr<const Lecture>;
    /// In place of a slide's index: the window shows its own drawing.
    static constexpr int noSlide = -1;

    LectureDocument();
    ~LectureDocument() override;

    /// Whether there is a lecture at all. Someone who only draws has none.
    bool isOpen() const { return opened_ || !lecture_->slides.empty() || history_.canUndo(); }
    const Lecture& lecture() const { return *lecture_; }
    const Snapshot& snapshot() const { return lecture_; }
    int current() const { return current_; }
    /// Null if none is open.
    const Slide* slide() const { return current_ == noSlide ? nullptr : &lecture_->slides[current_]; }
    void open(int slide);

    /// One undo step, which ends on the slide `current`. With `merges`, it joins a step of the same name on the same
    /// slide.
    void apply(const QString& name, Lecture lecture, int current, bool merges = false);
    /// Of the open slide.
    void editSlide(const QString& name, const std::function<void(Slide&)>& edit, bool merges = true);
    /// After the open slide, or else at the end. False if the lecture is full.
    bool insert(const QString& name, const Slide& slide, bool opensIt);
    void remove();
    void moveTo(int place);

    QUndoStack& history() { return history_; }
    /// Whether it has changed since the window's own drawing last did, which calls `yieldUndo`.
    bool editedLast() const { return editedLast_; }
    void yieldUndo() { editedLast_ = false; }
    /// Replaces the lecture and forgets the history. With nothing, closes it.
    void reset(std::optional<Lecture> lecture, const QString& path = {}, bool modified = false);
    void markSaved(const QString& path);
    const QString& path() const { return path_; }
    bool modified() const { return !history_.isClean(); }

signals:
    /// The lecture, the open slide, the path or whether it is saved.
    void changed();
    /// Just before `changed`, if the open slide is another one than before.
    void slideReplaced();

private:
    class Change;
    void install(Snapshot lecture, int current, bool sameSlide);

    Snapshot lecture_ = std::make_shared<const Lecture>();
    int current_ = noSlide;
    bool opened_ = false;
    bool editedLast_ = false;
    QString path_;
    QUndoStack history_;
};

} // namespace stablab
