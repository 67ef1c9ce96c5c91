#pragma once

#include "ui/export/slide.h"

namespace paretoscope {

/// All steps of a run as slides.
struct SlideDeck {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::SlideDeck)
public:
    static constexpr int mostSlides = 500;

    /// Throws Error if the run has no steps, or too many.
    SlideDeck(const std::shared_ptr<const Answer>& answer, const Request& request, QString name,
              const PageStyle& style);

    /// Throws Error unless the name ends in .pdf, .tex or .html.
    static void checkPath(const QString& path);
    /// Any thread may call it. It writes the file whole or not at all, and throws Error.
    void save(const QString& path) const;
    QByteArray asPdf() const;
    /// One page that needs no other file, and steps by the arrow keys.
    QByteArray asHtml() const;
    QString asBeamer() const;

    QString title;
    std::vector<Slide> slides;
};

} // namespace paretoscope
