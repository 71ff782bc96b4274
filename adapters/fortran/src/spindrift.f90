!> Couples a Fortran model to a component that `spindrift serve` offers. spindrift.h describes each call and option.
!>
!> Every call has an optional status, which works as stat= does: without it, a failure prints its message and stops the
!> program; with it, component%message() tells why. Use a component from one thread at a time, and do not copy it.
module spindrift
    use, intrinsic :: iso_fortran_env, only: error_unit
    use spindrift_binding
    use spindrift_grids
    implicit none
    private
    public :: spindrift_component, spindrift_time, spindrift_description, spindrift_budget, spindrift_progress
    public :: spindrift_grid, spindrift_rectilinear, spindrift_curvilinear, spindrift_corners, spindrift_mesh
    public :: SPINDRIFT_SPHERE, SPINDRIFT_PLANE

    integer, parameter, public :: &
        SPINDRIFT_OK = 0, &
        SPINDRIFT_BAD_ARGUMENT = 1, &
        SPINDRIFT_OUT_OF_ORDER = 2, &
        SPINDRIFT_UNSUPPORTED = 3, &
        SPINDRIFT_TOO_LARGE = 4, &
        SPINDRIFT_ACCESS_DENIED = 5, &
        SPINDRIFT_DAMAGED_SNAPSHOT = 6, &
        SPINDRIFT_UNSTABLE = 7, &
        SPINDRIFT_INSTANCE_LOST = 8, &
        SPINDRIFT_UNREACHABLE = 9, &
        SPINDRIFT_STOPPED = 10, &
        SPINDRIFT_FAULT = 11

    !> An exact instant: spindrift_time(3600) or spindrift_time(date='1990-01-02T06:00'). Answers hold both forms.
    type :: spindrift_time
        integer(c_int64_t) :: seconds = 0
        integer :: nanos = 0
        character(51) :: date = ''
    end type

    type :: spindrift_description
        type(spindrift_time) :: start, time
        character(31) :: calendar = ''
        integer(c_int64_t) :: cells = 0, steps = 0
    end type

    type :: partner_shape
        character(:), allocatable :: name
        integer :: extents(2)
    end type

    type :: spindrift_component
        private
        type(c_ptr) :: handle = c_null_ptr
        character(:), allocatable :: last_message
        type(partner_shape), allocatable :: partners(:)
    contains
        procedure :: connect, register, own_grid, put, advance, get
        procedure :: describe, get_budget, state_sha256, snapshot, restore, finalize, message
        procedure :: close => close_component
    end type

    abstract interface
        !> Is told the time reached, up to ten times a second and at the end. Returns whether to go on.
        logical function spindrift_progress(reached)
            import :: spindrift_time
            type(spindrift_time), intent(in) :: reached
        end function
    end interface

    type :: listener
        procedure(spindrift_progress), pointer, nopass :: progress
    end type

contains

    !> Options are 'key=value' texts, as in [character(80) :: 'name=run-1', 'token_file=token'].
    subroutine connect(self, address, case_file, options, status)
        class(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: address, case_file
        character(*), intent(in), optional :: options(:)
        integer, intent(out), optional :: status
        type(c_options), target :: settings
        integer :: code

        if (c_associated(self%handle)) then
            call fail(self, SPINDRIFT_OUT_OF_ORDER, 'the component is connected already; close it first.', status)
            return
        end if
        call list_options(options, settings)
        code = c_connect(to_c(address), to_c(case_file), settings%list, self%handle)
        call conclude(self, code, status)
    end subroutine

    subroutine register(self, partner, grid, options, status)
        class(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: partner
        type(spindrift_grid), target, intent(in) :: grid
        character(*), intent(in), optional :: options(:)
        integer, intent(out), optional :: status
        type(c_options), target :: settings
        type(c_array), allocatable, target :: arrays(:)
        type(c_grid) :: view
        integer :: code

        call list_options(options, settings)
        call grid_to_c(grid, arrays, view)
        code = c_register(self%handle, to_c(partner), view, settings%list)
        if (code == SPINDRIFT_OK) call remember_shape(self, partner, grid)
        call conclude(self, code, status)
    end subroutine

    !> Gives the grid on which the partner '' puts and gets.
    subroutine own_grid(self, grid, status)
        class(spindrift_component), intent(inout) :: self
        type(spindrift_grid), intent(out) :: grid
        integer, intent(out), optional :: status
        type(c_grid) :: view
        integer :: code

        code = c_own_grid(self%handle, view)
        if (code == SPINDRIFT_OK) call grid_from_c(view, grid)
        call conclude(self, code, status)
    end subroutine

    !> Hands over a field of the shape (nx, ny) or (cells). It holds up to `until`, or else for the next advance.
    subroutine put(self, partner, name, values, unit, until, status)
        class(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: partner, name
        real(c_double), contiguous, target, intent(in) :: values(..)
        character(*), intent(in), optional :: unit
        type(spindrift_time), intent(in), optional :: until
        integer, intent(out), optional :: status
        type(c_text), target :: texts(2)
        type(c_array) :: field

        if (.not. fits(self, partner, name, shape(values), status)) return
        call label(name, unit, size(values, kind=c_size_t), texts, field)
        if (field%count > 0) field%values = c_loc(values)
        if (present(until)) then
            call conclude(self, c_put(self%handle, to_c(partner), field, 1_c_size_t, time_to_c(until)), status)
        else
            call conclude(self, c_put(self%handle, to_c(partner), field, 1_c_size_t), status)
        end if
    end subroutine

    !> Steps to a time. If `progress` stops it, `reached` tells where, and the status is SPINDRIFT_STOPPED.
    subroutine advance(self, until, progress, reached, status)
        class(spindrift_component), intent(inout) :: self
        type(spindrift_time), intent(in) :: until
        procedure(spindrift_progress), optional :: progress
        type(spindrift_time), intent(out), optional :: reached
        integer, intent(out), optional :: status
        type(listener), target :: context
        type(c_funptr) :: relay
        type(c_time) :: time
        integer :: code

        relay = c_null_funptr
        if (present(progress)) then
            context%progress => progress
            relay = c_funloc(relay_progress)
        end if
        code = c_advance(self%handle, time_to_c(until), relay, c_loc(context), time)
        if (present(reached)) reached = time_from_c(time)
        call conclude(self, code, status)
    end subroutine

    !> Gives a field as it is now, or its mean since the last earlier time at which this partner got one.
    subroutine get(self, partner, name, values, unit, mean, status)
        class(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: partner, name
        real(c_double), contiguous, target, intent(inout) :: values(..)
        character(*), intent(in), optional :: unit
        logical, intent(in), optional :: mean
        integer, intent(out), optional :: status
        type(c_text), target :: texts(2)
        type(c_array) :: field
        integer(c_int) :: sampling

        if (.not. fits(self, partner, name, shape(values), status)) return
        call label(name, unit, size(values, kind=c_size_t), texts, field)
        if (field%count > 0) field%values = c_loc(values)
        sampling = 0
        if (present(mean)) sampling = merge(1, 0, mean)
        call conclude(self, c_get(self%handle, to_c(partner), field, 1_c_size_t, sampling), status)
    end subroutine

    subroutine describe(self, description, status)
        class(spindrift_component), intent(inout) :: self
        type(spindrift_description), intent(out) :: description
        integer, intent(out), optional :: status
        type(c_description) :: answer
        integer :: code

        code = c_describe(self%handle, answer)
        if (code == SPINDRIFT_OK) then
            description%start = time_from_c(answer%start)
            description%time = time_from_c(answer%time)
            description%calendar = trim(from_c(answer%calendar))
            description%cells = answer%cells
            description%steps = answer%steps
        end if
        call conclude(self, code, status)
    end subroutine

    !> Gives the ledger's account of 'heat', 'water' or 'salt'.
    subroutine get_budget(self, name, budget, status)
        class(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: name
        type(spindrift_budget), intent(out) :: budget
        integer, intent(out), optional :: status

        call conclude(self, c_get_budget(self%handle, to_c(name), budget), status)
    end subroutine

    subroutine state_sha256(self, hash, status)
        class(spindrift_component), intent(inout) :: self
        character(64), intent(out) :: hash
        integer, intent(out), optional :: status
        character(kind=c_char) :: digits(65)

        digits = c_null_char
        call conclude(self, c_state_sha256(self%handle, digits), status)
        hash = from_c(digits(:64))
    end subroutine

    !> Gives all that later calls depend on. A failure leaves the bytes as they were, so the last snapshot is not lost.
    subroutine snapshot(self, bytes, status)
        class(spindrift_component), intent(inout) :: self
        integer(c_int8_t), allocatable, intent(inout) :: bytes(:)
        integer, intent(out), optional :: status
        integer(c_int8_t), pointer :: view(:)
        type(c_ptr) :: memory
        integer(c_size_t) :: length
        integer :: code

        code = c_snapshot(self%handle, memory, length)
        if (code == SPINDRIFT_OK) then
            call c_f_pointer(memory, view, [length])
            bytes = view
            call c_free(memory)
        end if
        call conclude(self, code, status)
    end subroutine

    !> Goes to a snapshot. An instance that the server has lost is built again.
    subroutine restore(self, bytes, time, status)
        class(spindrift_component), intent(inout) :: self
        integer(c_int8_t), contiguous, intent(in) :: bytes(:)
        type(spindrift_time), intent(out), optional :: time
        integer, intent(out), optional :: status
        type(c_time) :: restored

        call conclude(self, c_restore(self%handle, bytes, size(bytes, kind=c_size_t), restored), status)
        if (present(time)) time = time_from_c(restored)
    end subroutine

    !> Ends the instance, for all its partners, and closes the component.
    subroutine finalize(self, status)
        class(spindrift_component), intent(inout) :: self
        integer, intent(out), optional :: status

        call conclude(self, c_finalize(self%handle), status)
        call self%close()
    end subroutine

    !> Disconnects. An instance without a name ends too, since nobody could join it.
    subroutine close_component(self)
        class(spindrift_component), intent(inout) :: self

        call c_close(self%handle)
        self%handle = c_null_ptr
        if (allocated(self%partners)) deallocate (self%partners)
    end subroutine

    !> Tells why the last call failed, or is empty.
    function message(self) result(text)
        class(spindrift_component), intent(in) :: self
        character(:), allocatable :: text

        text = ''
        if (allocated(self%last_message)) text = self%last_message
    end function

    subroutine conclude(self, code, status)
        type(spindrift_component), intent(inout) :: self
        integer, intent(in) :: code
        integer, intent(out), optional :: status
        character(:), allocatable :: text

        call read_c_text(c_message(), text)
        if (code /= SPINDRIFT_OK) then
            call fail(self, code, text, status)
            return
        end if
        self%last_message = ''
        if (present(status)) status = SPINDRIFT_OK
    end subroutine

    subroutine fail(self, code, text, status)
        type(spindrift_component), intent(inout) :: self
        integer, intent(in) :: code
        character(*), intent(in) :: text
        integer, intent(out), optional :: status

        self%last_message = text
        if (present(status)) then
            status = code
            return
        end if
        write (error_unit, '(2a)') 'spindrift: ', text
        flush (error_unit)
        call self%close()
        error stop 1
    end subroutine

    subroutine remember_shape(self, partner, grid)
        type(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: partner
        type(spindrift_grid), intent(in) :: grid
        type(partner_shape) :: entry
        integer :: i

        entry%name = partner
        entry%extents = [grid%nx, grid%ny]
        if (.not. allocated(self%partners)) allocate (self%partners(0))
        do i = 1, size(self%partners)
            if (self%partners(i)%name /= partner) cycle
            self%partners(i) = entry
            return
        end do
        self%partners = [self%partners, entry]
    end subroutine

    !> Fails for a transposed field, which the server, seeing only the number of values, would take.
    logical function fits(self, partner, name, extents, status)
        type(spindrift_component), intent(inout) :: self
        character(*), intent(in) :: partner, name
        integer, intent(in) :: extents(:)
        integer, intent(out), optional :: status
        character(100) :: shapes
        integer :: i

        fits = .true.
        if (size(extents) /= 2 .or. .not. allocated(self%partners)) return
        do i = 1, size(self%partners)
            if (self%partners(i)%name /= partner .or. self%partners(i)%extents(2) == 0) cycle
            fits = all(extents == self%partners(i)%extents)
            if (fits) return
            write (shapes, '(4(a, i0), a)') ' has the shape (', extents(1), ', ', extents(2), &
                '); give the grid''s, (', self%partners(i)%extents(1), ', ', self%partners(i)%extents(2), ').'
            call fail(self, SPINDRIFT_BAD_ARGUMENT, trim(name)//trim(shapes), status)
            return
        end do
    end function

    !> Describes a field for C, but for its values. The description points into the texts.
    subroutine label(name, unit, count, texts, field)
        character(*), intent(in) :: name
        character(*), intent(in), optional :: unit
        integer(c_size_t), intent(in) :: count
        type(c_text), target, intent(out) :: texts(2)
        type(c_array), intent(out) :: field

        texts(1)%characters = to_c(name)
        field = c_array(c_loc(texts(1)%characters), c_null_ptr, c_null_ptr, count)
        if (present(unit)) then
            texts(2)%characters = to_c(unit)
            field%unit = c_loc(texts(2)%characters)
        end if
    end subroutine

    integer(c_int) function relay_progress(reached, context) bind(c, name='')
        type(c_time), intent(in) :: reached
        type(c_ptr), value :: context
        type(listener), pointer :: caller

        call c_f_pointer(context, caller)
        relay_progress = merge(0, 1, caller%progress(time_from_c(reached)))
    end function

    type(c_time) function time_to_c(time)
        type(spindrift_time), intent(in) :: time

        time_to_c = c_time(time%seconds, time%nanos)
        time_to_c%date(:len_trim(time%date) + 1) = to_c(time%date)
    end function

    type(spindrift_time) function time_from_c(time)
        type(c_time), intent(in) :: time

        time_from_c%seconds = time%seconds
        time_from_c%nanos = time%nanos
        time_from_c%date = trim(from_c(time%date))
    end function

end module
