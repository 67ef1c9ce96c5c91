file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *.cpp *.h)
add_library(paretoscope_ui STATIC ${sources})
paretoscope_moc_headers(paretoscope_ui)
target_link_libraries(paretoscope_ui PUBLIC Paretoscope::core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
target_include_directories(paretoscope_ui SYSTEM PRIVATE ${XLSXWRITER_INCLUDE_DIR})
target_link_libraries(paretoscope_ui PRIVATE ${XLSXWRITER_LIBRARY})
# A plain string literal does not compile where a QString is wanted, so none slips past tr().
target_compile_definitions(paretoscope_ui PRIVATE QT_NO_CAST_FROM_ASCII)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/* ${PROJECT_SOURCE_DIR}/resources/examples/*
     ${PROJECT_SOURCE_DIR}/resources/*.xlsx ${PROJECT_SOURCE_DIR}/resources/maps/*.bin
     ${PROJECT_SOURCE_DIR}/resources/report/*)
qt_add_resources(paretoscope_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(paretoscope_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual}
                 ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md ${PROJECT_SOURCE_DIR}/LICENSE)
include(${PROJECT_SOURCE_DIR}/cmake/Translations.cmake)
# The cold folders spend their time inside Qt.
paretoscope_unite(paretoscope_ui COLD "^(decide|files|help|lessons|practice|program|steps|window)"
                  HEADERS ${paretoscope_common_headers} <QApplication> <QBoxLayout> <QComboBox> <QHeaderView> <QKeyEvent>
                          <QLabel> <QLineEdit> <QMenu> <QPainter> <QPushButton> <QTableView>)
paretoscope_check(paretoscope_ui)
