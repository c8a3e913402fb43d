! Aleator for Fortran hosts: the functions of aleator.h, with Fortran strings. Compile this file with
! your program. A handle is a type(c_ptr), and ids, counts and indices are integer(c_int64_t).
! Trailing blanks of a string are ignored.

! The functions that take or give text, as C has them.
module aleator_c_text
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_int32_t, c_int64_t, c_ptr, c_size_t
  implicit none

  interface
    integer(c_int) function c_open(study_path, field) bind(c, name="aleator_open")
      import
      character(kind=c_char), intent(in) :: study_path(*)
      type(c_ptr), intent(out) :: field
    end function
    integer(c_int) function c_property(field, name, property) bind(c, name="aleator_property")
      import
      type(c_ptr), value :: field
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int32_t), intent(out) :: property
    end function
    integer(c_int) function c_study_read(path, study) bind(c, name="aleator_study_read")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: study
    end function
    integer(c_int) function c_study_parse(text, study) bind(c, name="aleator_study_parse")
      import
      character(kind=c_char), intent(in) :: text(*)
      type(c_ptr), intent(out) :: study
    end function
    integer(c_int) function c_study_set(study, key, value) bind(c, name="aleator_study_set")
      import
      type(c_ptr), value :: study
      character(kind=c_char), intent(in) :: key(*), value(*)
    end function
    integer(c_int) function c_study_elements(study, shape, region, count, ids, node_ids) &
        bind(c, name="aleator_study_elements")
      import
      type(c_ptr), value :: study
      character(kind=c_char), intent(in) :: shape(*), region(*)
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(in) :: ids(*), node_ids(*)
    end function
    integer(c_int) function c_study_strains(study, load_case, count, bar_ids, strains) &
        bind(c, name="aleator_study_strains")
      import
      type(c_ptr), value :: study
      character(kind=c_char), intent(in) :: load_case(*)
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(in) :: bar_ids(*)
      real(c_double), intent(in) :: strains(*)
    end function
    integer(c_int) function c_property_name(field, property, name) &
        bind(c, name="aleator_property_name")
      import
      type(c_ptr), value :: field
      integer(c_int32_t), value :: property
      type(c_ptr), intent(out) :: name
    end function
    integer(c_int) function c_warnings(field, warnings) bind(c, name="aleator_warnings")
      import
      type(c_ptr), value :: field
      type(c_ptr), intent(out) :: warnings
    end function
    integer(c_int) function c_summary(field, json) bind(c, name="aleator_summary")
      import
      type(c_ptr), value :: field
      type(c_ptr), intent(out) :: json
    end function
    integer(c_int) function c_truss_warnings(truss, warnings) bind(c, name="aleator_truss_warnings")
      import
      type(c_ptr), value :: truss
      type(c_ptr), intent(out) :: warnings
    end function
    integer(c_int) function c_truss_summary(truss, json) bind(c, name="aleator_truss_summary")
      import
      type(c_ptr), value :: truss
      type(c_ptr), intent(out) :: json
    end function
    type(c_ptr) function c_last_error() bind(c, name="aleator_last_error")
      import
    end function
    integer(c_size_t) function c_length(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface
end module

module aleator
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_int, c_int32_t, &
      c_int64_t, c_null_char, c_ptr, c_size_t
  use aleator_c_text
  implicit none
  private :: c_open, c_property, c_study_read, c_study_parse, c_study_set
  private :: c_study_elements, c_study_strains, c_property_name, c_warnings, c_summary
  private :: c_truss_warnings, c_truss_summary, c_last_error, c_length, c_text, f_text

  ! The header's ALEATOR_ABI_VERSION, whose name Fortran could not tell from the function's.
  integer(c_int32_t), parameter :: ALEATOR_MODULE_VERSION = 1
  integer(c_int), parameter :: ALEATOR_OK = 0, ALEATOR_FAILED = 1, ALEATOR_WRONG_INPUT = 2, &
      ALEATOR_BAD_ARGUMENT = 3, ALEATOR_NO_VALUE = 4, ALEATOR_NOT_REALIZED = 5, &
      ALEATOR_NO_RUNTIME = 6, ALEATOR_MISFIT = 7
  integer(c_int32_t), parameter :: ALEATOR_INTACT = 0, ALEATOR_DAMAGED = 1, &
      ALEATOR_LOCAL_DAMAGE = 2, ALEATOR_AMBIGUOUS = 3, ALEATOR_UNIDENTIFIABLE = 4

  interface
    integer(c_int) function aleator_abi_version(version) bind(c)
      import
      integer(c_int32_t), intent(out) :: version
    end function
    integer(c_int) function aleator_realize(field, index) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), value :: index
    end function
    integer(c_int) function aleator_value(field, property, element_id, value) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int32_t), value :: property
      integer(c_int64_t), value :: element_id
      real(c_double), intent(out) :: value
    end function
    integer(c_int) function aleator_close(field) bind(c)
      import
      type(c_ptr), value :: field
    end function
    integer(c_int) function aleator_counts(field, rows, properties, normals, realizations) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), intent(out), optional :: rows, normals, realizations
      integer(c_int32_t), intent(out), optional :: properties
    end function
    integer(c_int) function aleator_ids(field, rows, ids) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), value :: rows
      integer(c_int64_t), intent(out) :: ids(*)
    end function
    integer(c_int) function aleator_values(field, property, rows, values) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int32_t), value :: property
      integer(c_int64_t), value :: rows
      real(c_double), intent(out) :: values(*)
    end function
    integer(c_int) function aleator_gather(field, property, count, element_ids, values) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int32_t), value :: property
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(in) :: element_ids(*)
      real(c_double), intent(out) :: values(*)
    end function
    integer(c_int) function aleator_point_value(field, property, element_id, point, value) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int32_t), value :: property, point
      integer(c_int64_t), value :: element_id
      real(c_double), intent(out) :: value
    end function
    integer(c_int) function aleator_realize_normals(field, count, normals) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: normals(*)
    end function
    integer(c_int) function aleator_normals(field, index, count, normals) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), value :: index, count
      real(c_double), intent(out) :: normals(*)
    end function
    integer(c_int) function aleator_adjoint(field, count, normals, values, derivatives, gradient) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), value :: count, values
      real(c_double), intent(in) :: normals(*), derivatives(*)
      real(c_double), intent(out) :: gradient(*)
    end function
    integer(c_int) function aleator_mode_count(field, count) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), intent(out) :: count
    end function
    integer(c_int) function aleator_mode(field, mode, property, eigenvalue, normal, rows, shape) bind(c)
      import
      type(c_ptr), value :: field
      integer(c_int64_t), value :: mode, rows
      integer(c_int32_t), value :: property
      real(c_double), intent(out) :: eigenvalue, shape(*)
      integer(c_int64_t), intent(out) :: normal
    end function
    integer(c_int) function aleator_study_nodes(study, axes, count, ids, coordinates) bind(c)
      import
      type(c_ptr), value :: study
      integer(c_int32_t), value :: axes
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(in) :: ids(*)
      real(c_double), intent(in) :: coordinates(*)
    end function
    integer(c_int) function aleator_study_points(study, axes, count, element_ids, coordinates) &
        bind(c)
      import
      type(c_ptr), value :: study
      integer(c_int32_t), value :: axes
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(in) :: element_ids(*)
      real(c_double), intent(in) :: coordinates(*)
    end function
    integer(c_int) function aleator_study_open(study, field) bind(c)
      import
      type(c_ptr), value :: study
      type(c_ptr), intent(out) :: field
    end function
    integer(c_int) function aleator_study_close(study) bind(c)
      import
      type(c_ptr), value :: study
    end function
    integer(c_int) function aleator_identify(test, truss) bind(c)
      import
      type(c_ptr), value :: test
      type(c_ptr), intent(out) :: truss
    end function
    integer(c_int) function aleator_bar_count(truss, count) bind(c)
      import
      type(c_ptr), value :: truss
      integer(c_int64_t), intent(out) :: count
    end function
    integer(c_int) function aleator_bar_ids(truss, count, ids) bind(c)
      import
      type(c_ptr), value :: truss
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(out) :: ids(*)
    end function
    integer(c_int) function aleator_bar_status(truss, bar_id, status) bind(c)
      import
      type(c_ptr), value :: truss
      integer(c_int64_t), value :: bar_id
      integer(c_int32_t), intent(out) :: status
    end function
    integer(c_int) function aleator_bar_stiffness(truss, bar_id, ea, std, low, high) bind(c)
      import
      type(c_ptr), value :: truss
      integer(c_int64_t), value :: bar_id
      real(c_double), intent(out), optional :: ea, std, low, high
    end function
    integer(c_int) function aleator_truss_close(truss) bind(c)
      import
      type(c_ptr), value :: truss
    end function
  end interface

contains

  pure function c_text(text)
    character(*), intent(in) :: text
    character(len_trim(text) + 1) :: c_text
    c_text = trim(text)//c_null_char
  end function

  ! A subroutine, because gfortran's results of deferred length are not thread-safe.
  subroutine f_text(code, address, text)
    integer(c_int), intent(in) :: code
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    text = ""
    if (code /= ALEATOR_OK) return
    call c_f_pointer(address, letters, [c_length(address)])
    text = transfer(letters, repeat(" ", size(letters)))
  end subroutine

  ! The message, padded with blanks.
  function aleator_last_error() result(message)
    character(2048) :: message
    character(:), allocatable :: text
    call f_text(ALEATOR_OK, c_last_error(), text)
    message = text
  end function

  integer(c_int) function aleator_open(study_path, field) result(code)
    character(*), intent(in) :: study_path
    type(c_ptr), intent(out) :: field
    code = c_open(c_text(study_path), field)
  end function

  integer(c_int) function aleator_property(field, name, property) result(code)
    type(c_ptr), intent(in) :: field
    character(*), intent(in) :: name
    integer(c_int32_t), intent(out) :: property
    code = c_property(field, c_text(name), property)
  end function

  integer(c_int) function aleator_study_read(path, study) result(code)
    character(*), intent(in) :: path
    type(c_ptr), intent(out) :: study
    code = c_study_read(c_text(path), study)
  end function

  integer(c_int) function aleator_study_parse(text, study) result(code)
    character(*), intent(in) :: text
    type(c_ptr), intent(out) :: study
    code = c_study_parse(c_text(text), study)
  end function

  integer(c_int) function aleator_study_set(study, key, value) result(code)
    type(c_ptr), intent(in) :: study
    character(*), intent(in) :: key, value
    code = c_study_set(study, c_text(key), c_text(value))
  end function

  integer(c_int) function aleator_study_elements(study, shape, region, count, ids, node_ids) result(code)
    type(c_ptr), intent(in) :: study
    character(*), intent(in) :: shape, region
    integer(c_int64_t), intent(in) :: count, ids(*), node_ids(*)
    code = c_study_elements(study, c_text(shape), c_text(region), count, ids, node_ids)
  end function

  integer(c_int) function aleator_study_strains(study, load_case, count, bar_ids, strains) result(code)
    type(c_ptr), intent(in) :: study
    character(*), intent(in) :: load_case
    integer(c_int64_t), intent(in) :: count, bar_ids(*)
    real(c_double), intent(in) :: strains(*)
    code = c_study_strains(study, c_text(load_case), count, bar_ids, strains)
  end function

  integer(c_int) function aleator_property_name(field, property, name) result(code)
    type(c_ptr), intent(in) :: field
    integer(c_int32_t), intent(in) :: property
    character(:), allocatable, intent(out) :: name
    type(c_ptr) :: address
    code = c_property_name(field, property, address)
    call f_text(code, address, name)
  end function

  integer(c_int) function aleator_warnings(field, warnings) result(code)
    type(c_ptr), intent(in) :: field
    character(:), allocatable, intent(out) :: warnings
    type(c_ptr) :: address
    code = c_warnings(field, address)
    call f_text(code, address, warnings)
  end function

  integer(c_int) function aleator_summary(field, json) result(code)
    type(c_ptr), intent(in) :: field
    character(:), allocatable, intent(out) :: json
    type(c_ptr) :: address
    code = c_summary(field, address)
    call f_text(code, address, json)
  end function

  integer(c_int) function aleator_truss_warnings(truss, warnings) result(code)
    type(c_ptr), intent(in) :: truss
    character(:), allocatable, intent(out) :: warnings
    type(c_ptr) :: address
    code = c_truss_warnings(truss, address)
    call f_text(code, address, warnings)
  end function

  integer(c_int) function aleator_truss_summary(truss, json) result(code)
    type(c_ptr), intent(in) :: truss
    character(:), allocatable, intent(out) :: json
    type(c_ptr) :: address
    code = c_truss_summary(truss, address)
    call f_text(code, address, json)
  end function
end module
