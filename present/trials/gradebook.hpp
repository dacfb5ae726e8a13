// The marks of a class as text, JSON and CSV. In each, a student's text stays text.
#pragma once

#include "present/trials/marking.hpp"

namespace ltlsplit::core {

/// As in JSON: the words of `verify`, and "not-partition", "unreadable" and "blank".
const char* name_of(MarkedAnswer::Result result);
/// The verdict and its reason, in words for the student.
std::string feedback_on(const MarkedAnswer& answer);

/// As text, the exercises and then each student. As JSON, a line for each student.
std::string marking_answer(const Marking& marking, const Style& style);
/// A row for each student: the score, a point for each exercise, and each answer with its feedback.
std::string gradebook_csv(const Marking& marking);

}  // namespace ltlsplit::core
