#include <paretoscope/paretoscope.h>

#include <iostream>

int main(int argc, char** argv) {
    namespace api = paretoscope::api;
    try {
        const auto problem = api::Problem::fromFiles({argv + 1, argv + argc});
        const api::Result result = problem.solve({.from = "Home", .to = "Port", .objectives = {"cost", "time"}});
        for (const api::Point& point : result.points) {
            std::cout << "cost " << point.values[0] << ", time " << point.values[1] << ':';
            for (const std::string& node : point.solutions.at(0).nodes)
                std::cout << ' ' << node;
            std::cout << '\n';
        }
        return result.status == api::Status::complete ? 0 : 1;
    } catch (const api::Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
