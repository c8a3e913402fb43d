! An elastic user material with the signatures of Abaqus, whose E is random. It has not been run in
! Abaqus. PROPS(1) is Poisson's ratio. ALEATOR_STUDY and ALEATOR_REALIZATION choose the values.
module random_material
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  use aleator
  implicit none
  type(c_ptr) :: field = c_null_ptr
  integer(c_int32_t) :: young
contains
  subroutine check(code)
    integer(c_int), intent(in) :: code
    if (code == ALEATOR_OK) return
    write (error_unit, "(a)") trim(aleator_last_error())
    call xit()
  end subroutine
end module

! The solver calls this from one thread, at the start (0) and the end (3) of the analysis.
subroutine uexternaldb(lop, lrestart, time, dtime, kstep, kinc)
  use random_material
  implicit none
  integer :: lop, lrestart, kstep, kinc, status
  double precision :: time(2), dtime
  character(4096) :: text
  integer(c_int64_t) :: index

  if (lop == 0 .or. lop == 4) then
    call get_environment_variable("ALEATOR_STUDY", text)
    call check(aleator_open(text, field))
    call check(aleator_property(field, "E", young))
    call get_environment_variable("ALEATOR_REALIZATION", text)
    read (text, *, iostat=status) index
    if (status /= 0) then
      write (error_unit, "(a)") "Set ALEATOR_REALIZATION to an index from 0."
      call xit()
    end if
    call check(aleator_realize(field, index))
  else if (lop == 3) then
    call check(aleator_close(field))
  end if
end subroutine

! For solid, plane-strain and axisymmetric elements, which have three direct stresses.
subroutine umat(stress, statev, ddsdde, sse, spd, scd, rpl, ddsddt, drplde, drpldt, stran, dstran, &
                time, dtime, temp, dtemp, predef, dpred, cmname, ndi, nshr, ntens, nstatv, props, &
                nprops, coords, drot, pnewdt, celent, dfgrd0, dfgrd1, noel, npt, layer, kspt, jstep, kinc)
  use random_material
  implicit none
  character(80) :: cmname
  integer :: ndi, nshr, ntens, nstatv, nprops, noel, npt, layer, kspt, jstep(4), kinc, k
  double precision :: stress(ntens), statev(nstatv), ddsdde(ntens, ntens), sse, spd, scd, rpl, &
      ddsddt(ntens), drplde(ntens), drpldt, stran(ntens), dstran(ntens), time(2), dtime, temp, dtemp, &
      predef(1), dpred(1), props(nprops), coords(3), drot(3, 3), pnewdt, celent, dfgrd0(3, 3), dfgrd1(3, 3)
  double precision :: modulus, shear

  if (ndi /= 3) then
    write (error_unit, "(a)") "This material does not serve plane stress."
    call xit()
  end if
  call check(aleator_value(field, young, int(noel, c_int64_t), modulus))
  shear = modulus/(2*(1 + props(1)))
  ddsdde = 0
  ddsdde(:ndi, :ndi) = 2*shear*props(1)/(1 - 2*props(1))
  do k = 1, ntens
    ddsdde(k, k) = ddsdde(k, k) + merge(2*shear, shear, k <= ndi)
  end do
  stress = stress + matmul(ddsdde, dstran)
end subroutine
