#pragma once

#include "core/editing/network_editor.h"
#include "ui/document/choosing.h"
#include "ui/document/history.h"
#include "ui/document/live_solver.h"
#include "ui/document/opening.h"
#include "ui/document/source_watch.h"

namespace paretoscope {

/// A copy of the network and its question to change, and what is picked afterwards.
struct NetworkEdit : NetworkEditor {
    Items picked;
    /// The drawing changes so much that the view should fit it anew.
    bool rearranges = false;
    /// What reading has to say, where the network has been read anew.
    std::optional<std::vector<Message>> notes{};
};

/// The open problem, the question asked of it, and their history. Views know the document, not each other.
class Document : public QObject {
    Q_OBJECT

public:
    /// A longer text is read in the background.
    static constexpr std::size_t longText = 200'000;

    Document();
    ~Document() override { history_.disconnect(); }

    /// Reads in the background, guesses the rest of the question and solves. What is open stays until that works.
    void open(const OpenRequest& request);
    bool isOpening() const { return opening_; }
    /// Reads the source files again, as a step of the history, and keeps the present frontier as a baseline.
    /// With `travel`, a street map is read for that traveller from now on.
    void reload(std::optional<Travel> travel = {});
    const SourceWatch& sourceWatch() const { return sourceWatch_; }
    /// Ends the opening if there is one, else the solving.
    void stop();

    /// Null while nothing is open.
    const std::shared_ptr<const Problem>& problem() const { return problem_; }
    const Network* network() const { return std::get_if<Network>(problem_.get()); }
    const Program* program() const { return std::get_if<Program>(problem_.get()); }
    /// Null unless the program is written in MathProg.
    const IndexedModel* model() const { return program() ? program()->model.get() : nullptr; }
    /// The program's text, or that of one of its model's files.
    const std::string& textOf(int file) const;
    const std::vector<Message>& readingNotes() const { return notes_; }
    const std::string& description() const { return description_; }

    const Request& request() const { return request_; }
    const Question& question() const { return request_.question; }
    const Settings& settings() const { return request_.settings; }
    void setRequest(Request request);
    void setQuestion(Question question) { setRequest({std::move(question), settings()}); }
    void setSettings(Settings settings) { setRequest({question(), std::move(settings)}); }
    /// Makes the node the start or the end of the question.
    void setEnd(std::string Question::*end, const std::string& name);
    /// The same while an end is being dragged: the answer follows as fast as it can, and the history gains nothing
    /// until `finishTrial` keeps the last one.
    void tryEnd(std::string Question::*end, const std::string& name);
    void finishTrial(bool keeps);
    bool isOnTrial() const { return trial_.has_value(); }
    void solve();

    /// Asks for only the part of the present answer's frontier within the limits, or without any for all of it.
    void solveWithin(const Limits& limits);

    /// One step of the history. If `change` throws Error, nothing changes, and `editRefused` says why.
    bool edit(const QString& title, const std::function<void(NetworkEdit&)>& change);
    /// The same for a program: `rewrite` returns its new text. An empty title means typing.
    bool editText(const QString& title, const std::function<std::string(const Program&)>& rewrite);
    /// The same for one file of a MathProg model; a program's text counts as file 0. A step that `continues` joins the
    /// one before if that has the same title.
    void editFile(const QString& title, int file, std::string text, bool continues = false);
    /// A long text, or a large model, is still being read; until then the program has only its text, and a flaw.
    bool isReadingText() const { return readingText_; }

    const Notebook& notebook() const { return *choosing_.marks().notebook; }
    /// One step of the history.
    void editNotebook(const QString& title, const std::function<void(Notebook&)>& change);

    /// Unsaved work, but no step of the history: practice has its own undoing.
    void keepAttempt(const Attempt& attempt);

    /// The nodes and arcs that commands act on. They have nothing to do with the selected solution.
    const Items& picked() const { return picked_; }
    void setPicked(Items picked);

    /// The file's name, or what stands for it.
    const QString& name() const { return name_; }
    /// The project's own title, or else that name.
    QString title() const { return title_.empty() ? name_ : text(title_); }
    /// The project file that Save writes to; empty for new work, examples and other formats.
    const QString& savePath() const { return savePath_; }
    /// The files that would open the problem again; empty for new work.
    QStringList sourcePaths() const { return savePath_.isEmpty() ? openedPaths_ : QStringList(savePath_); }
    /// Asking an imported file another question is not work that could be lost.
    bool hasUnsavedWork() const;

    /// What to save. It shares the problem, and any thread may write it.
    struct Snapshot {
        std::shared_ptr<const Problem> problem;
        Request request;
        std::string title;
        std::string description;
        std::shared_ptr<const Notebook> notebook;
        int opening = 0; ///< which of the problems opened in turn it is of

        Source source{}; ///< with absolute paths

        Project project() const { return {*problem, request, title, description, *notebook, source}; }
    };
    Snapshot snapshot() const {
        return {problem_, request_, title_, description_, choosing_.marks().notebook, openings_, sourceWatch_.source()};
    }
    void markSaved(const Snapshot& saved, const QString& path);

    History& history() { return history_; }
    LiveSolver& live() { return live_; }
    Choosing& choosing() { return choosing_; }
    Exploration& exploration() { return exploration_; }
    const Exploration& exploration() const { return exploration_; }

signals:
    void openingChanged();
    void openFailed(const paretoscope::OpenRequest& request, const paretoscope::Message& reason);
    void reloadFailed(const paretoscope::Message& reason);
    /// Another problem has taken the place of the last.
    void opened(const paretoscope::OpenRequest& request);
    /// The same problem has been edited. `questionChanged` and `pickedChanged` follow.
    void edited(bool rearranged);
    void editRefused(const paretoscope::Message& reason);
    /// The question or its settings.
    void questionChanged();
    void pickedChanged();
    void notebookChanged();
    /// The name, or whether there is unsaved work, may have changed.
    void savingStateChanged();
    /// Emit it before saving, closing or undoing: views then hand over what is still being typed.
    void typingWanted();

private:
    struct NetworkState {
        Problem problem;
        Request request;
        Items picked;
    };

    struct Trial {
        Request before;
        Request latest;
    };

    void adopt(const OpenRequest& request, Opened& loaded);
    void followTrial();
    void takeRevision(LoadedProblem& loaded);
    void setOpening(bool opening);
    void showRequest(const Request& request);
    void showNetwork(NetworkState state, bool changesAnswer, bool rearranged);
    void showText(int file, std::string text);
    void showModel(IndexedModel edited);
    void replaceModel(const QString& title, IndexedModel revised);
    void beginReading();
    /// Shows `unread`, which has only its text, until `read` has made a program of it on another thread.
    void readInBackground(Program unread,
                          std::function<Program(const Program&, std::vector<Message>&, const std::stop_token&)> read);
    void showProgram(Program read, std::vector<Message> notes);
    bool attempt(const std::function<void()>& work);

    std::shared_ptr<const Problem> problem_;
    Request request_;
    std::optional<Trial> trial_;
    std::vector<std::string> objectiveChoice_; ///< of a program; see choiceAmong
    Items picked_;
    std::string title_;
    std::string description_;
    std::vector<Message> notes_;
    QString name_;
    QString savePath_;
    QStringList openedPaths_;
    int openings_ = 0;
    bool opening_ = false;
    bool readingText_ = false;
    bool solveAfterReading_ = false;
    bool translatesSlowly_ = false;
    History history_;
    Exploration exploration_;
    LiveSolver live_{exploration_};
    Choosing choosing_{exploration_};
    SourceWatch sourceWatch_;
    Job reader_;
    Job textReader_;
};

} // namespace paretoscope
