#include "app/files/deck_content.h"

#include "app/files/file_error.h"
#include "app/files/homework/page_tasks.h"
#include "app/files/slide_runs.h"
#include "app/files/stab.h"

#include <QFileInfo>

namespace stablab {

DeckContent::DeckContent(Drawing drawing, const ViewState& view)
    : lecture{.slides = {{.content = DrawingSlide{std::make_shared<const Drawing>(std::move(drawing)), view}}}} {}

DeckContent::DeckContent(Lecture slides) : lecture(std::move(slides)), form(Form::Lecture) {
    if (lecture.slides.empty())
        lecture.slides.emplace_back();
}

Slide DeckContent::slideForLecture(int index) const {
    Slide slide = lecture.slides[index];
    if (form == Form::Drawing && slide.view().trying)
        slide.as<DrawingSlide>()->script.show = Script::Show::Try;
    return slide;
}

Slide DeckContent::newSlideFrom(int index) const {
    Slide slide = slideForLecture(index);
    if (form == Form::Drawing && slide.script().show == Script::Show::Steps)
        slide.as<DrawingSlide>()->script.steps = {
            {Phase::Shapes}, {Phase::Lp}, {Phase::Tau}, {Phase::Take}, {Phase::Result}};
    return slide;
}

DeckFile readDeck(const QByteArray& bytes, const QString& name, const ReadOptions& options) {
    if (isExportedPage(bytes))
        return {DeckContent(tasksInPage(bytes, name)),
                false,
                {"Of a web page, only the drawings can be opened, as tasks."}};
    if (isLecture(bytes, name)) {
        DeckFile file{DeckContent(readLecture(bytes, name, options.pictureFolder)), true};
        const Lecture& lecture = file.content.lecture;
        for (int index = 0; index < lecture.count(); ++index)
            if (const auto& drawing = lecture.slides[index].drawing(); drawing && !drawing->info.pins.fault.isEmpty())
                file.notices << QString("The pins of %1 are not used (%2).")
                                    .arg(slideName(lecture, index), drawing->info.pins.fault);
        return file;
    }
    DrawingFile file = readDrawing(bytes, name, options);
    return deckOf(std::move(file));
}

DeckFile deckOf(DrawingFile file) {
    return {{std::move(file.drawing), file.native ? file.view : freshView()}, file.native, file.notices};
}

DeckFile joinedAsSlides(const std::vector<std::pair<QString, DeckFile>>& files) {
    Lecture all;
    QStringList notices;
    for (const auto& [path, file] : files) {
        for (int index = 0; index < file.content.lecture.count(); ++index)
            all.slides.push_back(file.content.slideForLecture(index));
        if (file.content.form == DeckContent::Form::Drawing && all.slides.back().drawing()->info.title.isEmpty())
            all.slides.back().title = QFileInfo(path).completeBaseName();
        notices << file.notices;
    }
    if (const QString lack = lackOfRoom(all.slides); !lack.isEmpty())
        throw FileError(lack);
    return {DeckContent(std::move(all)), false, notices};
}

QByteArray saveDeck(const QString& path, const DeckContent& content, const QString& pictureFolder) {
    const Slide& first = content.lecture.slides.front();
    return content.form == DeckContent::Form::Lecture ? saveLecture(path, content.lecture, pictureFolder)
                                                      : saveStab(path, *first.drawing(), first.view());
}

} // namespace stablab
