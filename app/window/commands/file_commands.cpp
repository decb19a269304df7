#include "app/window/commands/file_commands.h"

#include "app/figures/pictures/images.h"
#include "app/figures/pictures/page_update.h"
#include "app/files/disk.h"
#include "app/files/examples.h"
#include "app/files/pdf/pdf_bytes.h"
#include "app/files/pdf/pdf_pages.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/dialogs/gallery.h"
#include "app/window/dialogs/import_dialog.h"
#include "app/window/dialogs/pages_dialog.h"
#include "app/window/lecture/pages_advice.h"

#include <QFileInfo>
#include <QMenu>
#include <QMimeData>
#include <QRegularExpression>
#include <QUrl>

namespace stablab {

FileCommands::FileCommands(Workspace& workspace, DeckKeeper& kept) : w_(workspace), kept_(kept) {
    connect(&loader_, &LatestJob::failed, this, [this](const QString& cause) {
        w_.canvas.toast({});
        waiting_.runWhenFree(
            [this, cause] { ask(&w_.window, QMessageBox::Warning, "The file was not opened.\n\n" + cause); });
    });

    using enum ActionId;
    w_.actions.add(New, [this] {
        if (openUnnamed({{{}, freshView()}}))
            w_.actions[Segment]->trigger();
        w_.canvas.setFocus();
    });
    w_.actions.add(Open, [this] { openAll(askOpenPaths(&w_.window, "Open")); });
    w_.actions.add(AddSlides, [this] { addAsSlides(askOpenPaths(&w_.window, "Insert Pages or Files")); });
    w_.actions.add(UpdatePages, [this] { updatePages(); });
    w_.actions.add(Import, [this] {
        if (const QString path = askOpenPaths(&w_.window, "Import Table").value(0); !path.isEmpty())
            readThen([this, path] { return [this, path, bytes = readBytes(path)] { importTable(path, bytes, {}); }; });
    });
    w_.actions.add(Gallery, [this] {
        if (const std::optional<GalleryItem> item = pickFromGallery(&w_.window, w_.deck.isLecture()))
            take(item->content, item->name);
    });
    w_.actions.add(Generate, [this] {
        if (const std::optional<Drawing> drawing = askGeneratedDrawing(&w_.window))
            take({*drawing, freshView()}, {});
    });
    w_.actions.add(NextSlide, [this] { turn(1); });
    w_.actions.add(PreviousSlide, [this] { turn(-1); });
    auto* recent = new QMenu(&w_.window);
    recent->setObjectName("recent");
    w_.actions.add(Recent, [] {})->setMenu(recent);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(menuText(displayName(path)), this, [this, path] { open(path); });
        if (recent->isEmpty())
            recent->addAction("No files yet")->setEnabled(false);
    });
    w_.actions.add(Save, [this] { kept_.whenSettled(&Keeper::save); });
    w_.actions.add(SaveAs, [this] { kept_.whenSettled(&Keeper::saveAs); });
    w_.actions.add(SavedView, [this] { w_.showView(kept_.savedView()); });
    connect(&w_.deck, &Deck::changed, this, [this] {
        w_.actions[Save]->setText(w_.deck.isLecture() ? "&Save Lecture" : "&Save Drawing");
        w_.actions.offer({UpdatePages}, !pdfsOf(w_.deck.lecture()).isEmpty());
        w_.actions.offer({SavedView}, !w_.deck.isLecture());
    });
}

void FileCommands::openAll(const QStringList& paths) {
    if (paths.size() == 1)
        open(paths.front());
    else if (!paths.isEmpty())
        readAsSlides(paths, [this](const DeckFile& file) { openUnnamed(file, {}, Keeper::Saved::No); });
}

void FileCommands::addAsSlides(const QStringList& paths) {
    if (!paths.isEmpty())
        readAsSlides(paths, [this](const DeckFile& file) { w_.addSlidesOf("Add Slides", file); });
}

void FileCommands::readAsSlides(const QStringList& paths, const std::function<void(const DeckFile&)>& use) {
    readThen([this, paths, use] {
        std::vector<std::pair<QString, DeckFile>> files;
        std::map<std::size_t, QByteArray> pictures; // Importing a PDF or an image may need a dialog.
        for (const QString& path : paths) {
            const QByteArray bytes = readBytes(path);
            if (holdsPictures(bytes) || mayBeIpeTalk(bytes))
                pictures[files.size()] = bytes;
            files.emplace_back(path, pictures.contains(files.size()) ? DeckFile() : readDeck(bytes, displayName(path)));
        }
        return [this, files, pictures, use]() mutable {
            for (const auto& [index, bytes] : pictures) {
                const QString& path = files[index].first;
                const std::optional<bool> asPages = holdsPictures(bytes) ? true : askWhetherPages(&w_.window, path);
                std::optional<DeckFile> made;
                if (asPages == true)
                    made = importPictures(&w_.window, bytes, path);
                else if (asPages)
                    reportingFailure(&w_.window, "No slide was made.",
                                     [&, &content = bytes] { made = readDeck(content, displayName(path)); });
                if (!made)
                    return;
                files[index].second = *made;
            }
            reportingFailure(&w_.window, "No slide was made.", [&] { use(joinedAsSlides(files)); });
        };
    });
}

void FileCommands::openPictures(const QString& path, const QByteArray& bytes) {
    w_.canvas.toast({});
    const QFileInfo source(path);
    if (const std::optional<DeckFile> file = importPictures(&w_.window, bytes, path);
        file && openUnnamed(*file, source.completeBaseName(), Keeper::Saved::No))
        rememberFolder(path); // Save will then suggest the PDF's folder.
}

void FileCommands::updatePages() {
    const QStringList pdfs = pdfsOf(w_.deck.lecture());
    const SlidePicture* shown = w_.deck.slide().picture();
    QString path = newerPdfOf(w_);
    if (path.isEmpty())
        path = askForPdf(&w_.window, "Update Pages", shown && !shown->pdf.isEmpty() ? shown->pdf : pdfs.value(0));
    if (path.isEmpty())
        return;
    readThen([this, path] {
        return [this, path, bytes = readBytes(path)] {
            const QString failure = "No page was changed.";
            if (!reportingFailure(&w_.window, failure, [&] {
                    if (!isPdf(bytes))
                        throw FileError(displayName(path) + ": is not a PDF file");
                }))
                return;
            const std::optional<DeckFile> file =
                importPictures(&w_.window, bytes, path, notesChoiceFor(w_.deck.lecture(), path));
            PageUpdate update;
            const auto compare = [&, lecture = w_.deck.lecture()](const Stop& stop) {
                update = withNewPages(lecture, file->content.lecture.slides, stop);
                return !stop.due();
            };
            if (!file || !runWithProgress(&w_.window, "Comparing the pages…", failure, compare))
                return;
            w_.deck.replace("Update Pages", DeckContent(update.lecture), update.places[w_.deck.current()]);
            const QString report = (QStringList(update.summary) + file->notices).join(' ');
            if (update.needsChecking)
                ask(&w_.window, QMessageBox::Information, report);
            else
                w_.canvas.toast(report);
        };
    });
}

void FileCommands::load(const QString& path, const std::optional<QByteArray>& bytes, const ReadOptions& options,
                        int slide) {
    w_.canvas.toast(QString("Opening %1…").arg(displayName(path)));
    readThen([=, this]() -> std::function<void()> {
        const QByteArray content = bytes ? *bytes : readBytes(path);
        if (holdsPictures(content))
            return [this, path, content] { openPictures(path, content); };
        if (!bytes && mayBeIpeTalk(content)) // The bytes are given the second time.
            return [=, this] {
                w_.canvas.toast({});
                if (const std::optional<bool> asPages = askWhetherPages(&w_.window, path))
                    *asPages ? openPictures(path, content) : load(path, content, options);
            };
        try {
            const DeckFile file = readDeck(content, displayName(path), options);
            const FileOrigin origin{path == "-" ? QString() : QFileInfo(path).absoluteFilePath(), digestOf(content),
                                    file.native, options};
            return [=, this] {
                w_.canvas.toast({});
                const FileOrigin before = kept_.keeper().origin();
                const bool agreed = kept_.whenSettled(&Keeper::mayDiscard);
                // The user may just have saved over the file being opened, which makes `file` out of date.
                if (const FileOrigin& now = kept_.keeper().origin();
                    agreed && (now.path != origin.path || (now.path == before.path && now.digest == before.digest)))
                    kept_.show(file, origin, Keeper::Saved::Yes, {}, slide);
            };
        } catch (const UnsettledTable& error) {
            return [this, path, content, why = error.message()] { importTable(path, content, why); };
        }
    });
}

void FileCommands::importTable(const QString& path, const QByteArray& bytes, const QString& why) {
    w_.canvas.toast({});
    if (const std::optional<ReadOptions> options = askHowToRead(&w_.window, bytes, displayName(path), why))
        load(path, bytes, *options);
}

void FileCommands::readThen(std::function<std::function<void()>()> read) {
    waiting_.cancel();
    loader_.start([this, read = std::move(read)](const LatestJob::Handle& job) {
        job.post([this, work = read()] { waiting_.runWhenFree(work); });
    });
}

void FileCommands::takeDropped(const QMimeData& data, bool asSlides) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    static const QRegularExpression image(R"(\.(png|jpe?g)$)", QRegularExpression::CaseInsensitiveOption);
    if (!paths.isEmpty())
        return asSlides || (w_.deck.isLecture() && paths.filter(image) == paths) ? addAsSlides(paths) : openAll(paths);
    // Defer the work, since a dialog during the drop would block the program that the drag came from.
    if (const QImage picture = imageIn(data); !picture.isNull())
        return readThen(
            [this, picture] { return [this, slide = imageSlide(picture)] { w_.addSlides("Add Picture", {slide}); }; });
    readThen([this, text = data.text().toUtf8()] {
        return [this, text] {
            if (const auto file = readOrAsk(&w_.window, text, "The dropped text", "Nothing was opened."))
                openUnnamed(deckOf(*file), {}, Keeper::Saved::No);
        };
    });
}

bool FileCommands::openUnnamed(const DeckFile& file, const QString& name, Keeper::Saved saved) {
    if (!kept_.whenSettled(&Keeper::mayDiscard))
        return false;
    loader_.cancel();
    waiting_.cancel();
    kept_.show(file, {}, saved, name);
    return true;
}

bool FileCommands::openExample(const QString& name) {
    const DrawingFile& file = exampleNamed(name).file;
    return openUnnamed({{file.drawing, file.view}}, name);
}

void FileCommands::take(const DeckContent& content, const QString& name) {
    if (w_.deck.isLecture() && content.form == DeckContent::Form::Drawing)
        w_.addSlides("New Slide", {content.newSlideFrom(0)});
    else
        openUnnamed({content}, name);
}

void FileCommands::turn(int direction) {
    if (w_.deck.isLecture())
        return w_.deck.goTo(w_.deck.slideBeside(direction));
    const std::vector<Example>& examples = allExamples();
    const auto shown = std::ranges::find(examples, kept_.name(), &Example::name) - examples.begin();
    const auto count = std::ssize(examples);
    openExample(examples[shown == count ? 0 : (shown + direction + count) % count].name);
}

} // namespace stablab
