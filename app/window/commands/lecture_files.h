#pragma once

#include "app/window/commands/workspace.h"
#include "app/window/saving/recovery.h"

namespace stablab {

/// Opening, saving, following and recovering the lecture of one window, as `FileCommands` does for its drawing.
class LectureFiles : public QObject {
public:
    explicit LectureFiles(const Workspace& workspace);

    /// With nothing, closes the lecture. Returns false if the user keeps their unsaved work.
    bool open(std::optional<Lecture> lecture, const FileOrigin& origin = {}, bool unsaved = false);
    bool offerRecovery();
    bool mayDiscard();
    bool save();
    bool saveAs();

private:
    bool saveTo(const QString& path);
    void fileFound(const std::shared_ptr<const LoadedFile>& file);
    void reload(const LoadedFile& file);

    Workspace w_;
    FileFollower source_;
    Recovery recovery_;
};

} // namespace stablab
