#include "ui/document/remembered_course.h"

#include "core/question/declarations.h"

#include <QSettings>

#include <algorithm>

namespace paretoscope {
namespace {

template <class Visit>
void forEachChoice(Visit visit) {
    for (const Declaration& declaration : declarations())
        for (const FieldSpec& field : declaration.fields)
            if (declaration.flag.group == FlagSpec::Group::course && field.type == FieldSpec::Type::choice)
                visit(field, QString::fromStdString("course/" + field.key));
}

} // namespace

Course rememberedCourse() {
    Request request;
    forEachChoice([&](const FieldSpec& field, const QString& key) {
        if (const std::string word = QSettings().value(key).toString().toStdString();
            std::ranges::count(field.words, word) > 0)
            field.set(request, word);
    });
    return request.settings.course;
}

void rememberCourse(const Course& choices) {
    const Request request{{}, {.course = choices}};
    forEachChoice([&](const FieldSpec& field, const QString& key) {
        if (!field.hasDefault(request))
            QSettings().setValue(key, QString::fromStdString(std::get<std::string>(*field.get(request))));
    });
}

} // namespace paretoscope
