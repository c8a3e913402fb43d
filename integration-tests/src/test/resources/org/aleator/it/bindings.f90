! Calls every function of the Fortran module, then prints E in realization 3 of the study as host.c does.
program bindings
  use, intrinsic :: iso_c_binding
  use aleator
  implicit none
  character(4096) :: path, test_path
  character(:), allocatable :: text
  type(c_ptr) :: study, field, truss
  integer(c_int32_t) :: number, properties
  integer(c_int64_t) :: rows, normals, realizations, bars, row
  integer(c_int64_t), allocatable :: ids(:)
  real(c_double), allocatable :: vector(:), all(:), some(:)
  real(c_double) :: value, deviation, low, high

  call get_command_argument(1, path)
  call get_command_argument(2, test_path)
  call ok(aleator_abi_version(number))
  call holds(number == 1 .and. number == ALEATOR_MODULE_VERSION)

  call ok(aleator_study_parse("{version: 1, regions: {clay: {properties: {c: 4}}}}", study))
  call ok(aleator_study_set(study, "seed", "3"))
  call ok(aleator_study_nodes(study, 1, 2_c_int64_t, [5_c_int64_t, 6_c_int64_t], [0d0, 2d0]))
  call ok(aleator_study_elements(study, "line2", "clay", 1_c_int64_t, [9_c_int64_t], [5_c_int64_t, 6_c_int64_t]))
  call ok(aleator_study_points(study, 1, 2_c_int64_t, [9_c_int64_t, 9_c_int64_t], [0.4d0, 1.6d0]))
  call ok(aleator_study_open(study, field))
  call ok(aleator_study_close(study))
  call ok(aleator_realize(field, 0_c_int64_t))
  call ok(aleator_point_value(field, 0, 9_c_int64_t, 2, value))
  call holds(abs(value - 4) < 1d-15)
  call ok(aleator_close(field))
  call holds(aleator_close(field) == ALEATOR_BAD_ARGUMENT)
  call holds(index(aleator_last_error(), "closed") > 0)

  call ok(aleator_study_read(test_path, study))
  call ok(aleator_identify(study, truss))
  call ok(aleator_study_strains(study, "L1", 1_c_int64_t, [1_c_int64_t], [26.7d0]))
  call ok(aleator_bar_count(truss, bars))
  allocate (ids(bars))
  call ok(aleator_bar_ids(truss, bars, ids))
  call ok(aleator_bar_status(truss, ids(5), number))
  call ok(aleator_bar_stiffness(truss, ids(5), value, deviation, low, high))
  call holds(number == ALEATOR_DAMAGED .and. low < 7d6 .and. 7d6 < high .and. deviation < 1d5)
  call ok(aleator_truss_warnings(truss, text))
  call ok(aleator_truss_summary(truss, text))
  call holds(index(text, "damaged") > 0)
  call ok(aleator_truss_close(truss))
  deallocate (ids)

  call ok(aleator_open(path, field))
  call ok(aleator_warnings(field, text))
  call holds(len(text) == 0)
  call ok(aleator_summary(field, text))
  call holds(index(text, "covariance-error") > 0)
  call ok(aleator_property(field, "E   ", number))
  call ok(aleator_property_name(field, number, text))
  call holds(text == "E")
  call ok(aleator_counts(field, rows, properties, normals, realizations))
  allocate (ids(rows), all(rows), some(rows), vector(normals))
  call ok(aleator_mode_count(field, bars))
  call holds(bars == 0)
  call holds(aleator_mode(field, 0_c_int64_t, number, value, bars, rows, all) == ALEATOR_WRONG_INPUT)
  call ok(aleator_ids(field, rows, ids))
  call ok(aleator_normals(field, 3_c_int64_t, normals, vector))
  block
    real(c_double) :: derivatives(rows, properties), gradient(normals)
    derivatives = 1
    call ok(aleator_adjoint(field, normals, vector, rows*properties, derivatives, gradient))
    call holds(norm2(gradient) > 0)
  end block
  call ok(aleator_realize_normals(field, normals, vector))
  call ok(aleator_values(field, number, rows, all))
  call ok(aleator_realize(field, 3_c_int64_t))
  call ok(aleator_gather(field, number, rows, ids, some))
  call holds(maxval(abs(all - some)) <= 0)
  do row = 1, rows
    call ok(aleator_value(field, number, ids(row), value))
    call holds(abs(value - all(row)) <= 0)
    print "(i0, ',', es24.17)", ids(row), value
  end do

contains

  subroutine holds(condition)
    logical, intent(in) :: condition
    if (.not. condition) error stop "a check failed; the last error is: "//aleator_last_error()
  end subroutine

  subroutine ok(code)
    integer(c_int), intent(in) :: code
    call holds(code == ALEATOR_OK)
  end subroutine
end program
