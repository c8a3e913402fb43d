! Stands in for the solver. It pulls the 100 elements of ../bar.yaml in series, asking UMAT for each
! one's stiffness, and prints the elongation.
program bar
  implicit none
  integer, parameter :: elements = 100
  double precision, parameter :: length = 0.1d0, traction = 1d6
  double precision :: time(2) = 0, compliance(elements)
  integer :: element

  call uexternaldb(0, 0, time, 0d0, 0, 0)
  !$omp parallel do
  do element = 1, elements
    compliance(element) = length/axial_modulus(element)
  end do
  call uexternaldb(3, 0, time, 0d0, 1, 1)
  print "(es24.16)", traction*sum(compliance)

contains

  double precision function axial_modulus(noel)
    integer, intent(in) :: noel
    character(80) :: name
    double precision :: stress(6), d(6, 6), strain(6), vector(6), matrix(3, 3), scalar
    name = "SOIL"
    stress = 0
    strain = 0
    vector = 0
    matrix = 0
    scalar = 0
    call umat(stress, vector, d, scalar, scalar, scalar, scalar, vector, vector, scalar, strain, strain, &
              time, 1d0, 0d0, 0d0, vector, vector, name, 3, 3, 6, 1, [0.3d0], &
              1, vector, matrix, scalar, length, matrix, matrix, noel, 1, 1, 1, [1, 1, 0, 0], 1)
    ! The sides are free, so their strains are condensed out.
    axial_modulus = d(1, 1) - 2*d(1, 2)**2/(d(2, 2) + d(2, 3))
  end function
end program

subroutine xit()
  stop 2
end subroutine
