#include "app/window/saving/deck_keeper.h"

#include "app/files/stab.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>

namespace stablab {

DeckKeeper::DeckKeeper(Workspace& workspace)
    : w_(workspace), keeper_(w_, [this](const DeckFile& file) { reload(file); }) {
    rememberDelay_.setSingleShot(true);
    rememberDelay_.setInterval(2000);
    connect(&rememberDelay_, &QTimer::timeout, this, &DeckKeeper::rememberPlace);
    connect(&w_.deck, &Deck::changed, &rememberDelay_, qOverload<>(&QTimer::start));
    connect(&w_.session, &Session::progressChanged, &rememberDelay_, qOverload<>(&QTimer::start));
    connect(&keeper_, &Keeper::changed, this, &DeckKeeper::updateTitle);
    connect(&keeper_, &Keeper::synchronised, this, [this] {
        w_.deck.endStep();
        if (!w_.deck.isLecture())
            recogniseDrawing(std::exchange(reloadedView_, std::nullopt).value_or(w_.view()));
        rememberDelay_.start();
    });
    updateTitle();
}

bool DeckKeeper::whenSettled(bool (Keeper::*action)()) {
    w_.commitPendingEdits();
    return settle() && (keeper_.*action)();
}

void DeckKeeper::show(const DeckFile& file, const FileOrigin& origin, Keeper::Saved saved, const QString& name,
                      int slide) {
    rememberPlace();
    name_ = name;
    w_.deck.reset(file.content, slide);
    keeper_.adopt(origin, saved);
    recogniseDrawing(w_.deck.view());
    QStringList notices = file.notices;
    if (const std::optional<ViewState> left = saved == Keeper::Saved::Yes ? views_.recall() : std::nullopt) {
        w_.showView(*left);
        notices << "This is how you left it. View > Back to Saved View resets it.";
    }
    w_.canvas.toast(notices.join(' '));
}

void DeckKeeper::recogniseDrawing(const ViewState& savedView) {
    // A drawing with no file is identified by its title. The view of an empty drawing is not remembered.
    const Drawing& drawing = w_.document.drawing();
    const FileOrigin& origin = keeper_.origin();
    const QByteArray identity =
        origin.digest.isEmpty()
            ? QString("%1\n%2\n%3").arg(name_, drawing.info.title).arg(drawing.shapes.size()).toUtf8()
            : origin.path.toUtf8() + origin.digest;
    views_ = w_.deck.isLecture() || drawing.shapes.empty() ? ViewMemory() : ViewMemory(identity, savedView);
}

void DeckKeeper::rememberPlace() {
    rememberDelay_.stop();
    if (!w_.deck.isLecture())
        views_.keep(w_.view());
    if (keeper_.path().isEmpty())
        return;
    QSettings settings;
    settings.setValue("last/path", keeper_.path());
    settings.setValue("last/slide", w_.deck.current());
}

std::pair<QString, int> DeckKeeper::lastPlace() {
    const QSettings settings;
    return {settings.value("last/path").toString(), settings.value("last/slide").toInt()};
}

/// A reload is an undo step, because the window may hold the only copy of the old content.
void DeckKeeper::reload(const DeckFile& file) {
    DeckContent content = file.content;
    if (Slide& slide = content.lecture.slides.front(); content.form == DeckContent::Form::Drawing) {
        reloadedView_ = slide.view();
        if (!w_.deck.isLecture() && writeStab({}, w_.view()) != writeStab({}, views_.saved()))
            slide.setView(w_.view());
    }
    const Version before = w_.deck.version();
    w_.deck.replace("Reload", std::move(content));
    if (w_.deck.version() != before)
        w_.canvas.toast(
            (QStringList("The file changed on disk, and was reloaded. Undo brings back what was here.") + file.notices)
                .join(' '));
}

void DeckKeeper::updateTitle() {
    const bool lecture = w_.deck.isLecture();
    const QFileInfo source(keeper_.origin().path);
    const QString title = (lecture ? w_.deck.lecture().title : w_.document.drawing().info.title).left(120).simplified();
    static const QRegularExpression betweenWords(R"([^\p{L}\p{N}]+)");
    const QString words = title.toLower().split(betweenWords, Qt::SkipEmptyParts).join('-').left(40);
    w_.window.setProperty("stem", !source.fileName().isEmpty()                     ? source.completeBaseName()
                                  : lecture && words.isEmpty() && !name_.isEmpty() ? name_
                                  : !words.isEmpty()                               ? words
                                  : lecture                                        ? "lecture"
                                                                                   : "drawing");
    w_.window.setWindowFilePath(source.filePath());
    const QString file = !keeper_.path().isEmpty()      ? source.fileName()
                         : !source.fileName().isEmpty() ? QString("Untitled drawing from %1").arg(source.fileName())
                         : title.isEmpty()              ? (lecture ? "Untitled lecture" : "Untitled drawing")
                                                        : (lecture ? "lecture, no file yet" : "drawing, no file yet");
    QString name = title.isEmpty() ? file : QString("%1 (%2)").arg(title, file);
    w_.window.setWindowTitle(name.replace("[*]", "[*][*]") + QStringLiteral("[*] – StabLab"));
    w_.window.setWindowModified(keeper_.modified());
}

} // namespace stablab
