#pragma once

#include "ui/document/document.h"

#include <QCoreApplication>

namespace paretoscope {

/// The selected solution with all that someone who was not there needs to know of it, for any thread to write.
struct Decision {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Decision)

public:
    /// On the window's thread, from a document that has a current selection.
    explicit Decision(Document& document);

    /// "Routes from A to B, trading min cost against min delay."
    QString questionSentence() const;
    /// "4 % more cost buys 12 % less CO2", for any place on the frontier.
    QString headline(const Location& place) const;
    /// Its values, and those of the solution that the headline compares it with.
    QString comparison(const Location& place) const;
    /// Which sites the selected solution opens, and which it closes, against that other one. Empty without sites.
    QString sitesSentence() const;
    /// What going from the selected solution to another would cost and buy.
    QString tradeAgainstChoice(const Location& place) const;
    /// "Point 4 of 22"
    QString nameOf(const Location& place) const;
    /// Empty for a frontier that is complete.
    QString caveat() const;
    /// That caveat, and what speaks against the selected solution: a limit that it breaks, or a point that beats it.
    QStringList cautions() const;
    /// Empty unless the data ask for one.
    QString credit() const;
    const Network* network() const { return std::get_if<Network>(answer->problem.get()); }

    std::shared_ptr<const Answer> answer;
    /// The answer's own, or the same with its nodes moved since.
    std::shared_ptr<const Problem> problem;
    Question question;
    Location location;
    Limits limits;
    Notebook notebook;
    QString title;
    QStringList warnings;

private:
    /// The point that is best in the first objective. For that one itself, the most balanced of the others.
    int referenceFor(const Location& place) const;
    /// Its values, with no more digits than tell them from those of the other.
    QString roughly(const Location& place, const Location& other) const;
};

} // namespace paretoscope
