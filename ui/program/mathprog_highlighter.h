#pragma once

#include "core/model/indexed_model.h"

#include <QSyntaxHighlighter>

namespace paretoscope {

/// Colours one file of a MathProg model. A table stays plain.
class MathProgHighlighter : public QSyntaxHighlighter {
public:
    MathProgHighlighter(QTextDocument* document, ModelFile::Role role) : QSyntaxHighlighter(document), role_(role) {}

protected:
    void highlightBlock(const QString& line) override;

private:
    ModelFile::Role role_;
};

} // namespace paretoscope
