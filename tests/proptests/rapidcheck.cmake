find_package(rapidcheck CONFIG REQUIRED)
target_link_libraries(proptests_tests PRIVATE rapidcheck)

# rapidcheck has one number of cases for a whole program, and the cheap tests can afford more.
add_test(NAME proptests_more_cases
         COMMAND proptests_tests --gtest_brief=1 --gtest_filter=RoundTrip.*:AutomatonOperations.*)
set_tests_properties(proptests_more_cases PROPERTIES ENVIRONMENT "RC_PARAMS=seed=2 max_success=500")
