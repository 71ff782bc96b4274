!> spindrift.h as Fortran sees it, and text between the two languages. Programs use the module spindrift instead.
module spindrift_binding
    use, intrinsic :: iso_c_binding
    implicit none
    public

    type, bind(c) :: c_time
        integer(c_int64_t) :: seconds = 0
        integer(c_int32_t) :: nanos = 0
        character(kind=c_char) :: date(52) = c_null_char
    end type

    !> Both spindrift_array and spindrift_buffer.
    type, bind(c) :: c_array
        type(c_ptr) :: name, unit, values
        integer(c_size_t) :: count
    end type

    type, bind(c) :: c_grid
        integer(c_int) :: surface
        integer(c_size_t) :: nx, ny
        integer(c_int32_t) :: start_index
        type(c_ptr) :: arrays
        integer(c_size_t) :: array_count
    end type

    type, bind(c) :: c_description
        type(c_time) :: start, time
        character(kind=c_char) :: calendar(32)
        integer(c_int64_t) :: cells, steps
    end type

    !> An account since the start, in J or kg: sent = received + not_over_ocean; storage_change = received + sources.
    type, bind(c) :: spindrift_budget
        real(c_double) :: sent = 0, received = 0, not_over_ocean = 0, storage_change = 0, sources = 0
        real(c_double) :: relative_residual = 0
    end type

    !> Text with a NUL at its end.
    type :: c_text
        character(kind=c_char), allocatable :: characters(:)
    end type

    !> C strings, and the list of their addresses, which ends with NULL.
    type :: c_options
        type(c_text), allocatable :: texts(:)
        type(c_ptr), allocatable :: list(:)
    end type

    interface
        type(c_ptr) function c_message() bind(c, name='spindrift_message')
            import
        end function

        integer(c_int) function c_connect(address, case_file, options, component) bind(c, name='spindrift_connect')
            import
            character(kind=c_char), intent(in) :: address(*), case_file(*)
            type(c_ptr), intent(in) :: options(*)
            type(c_ptr), intent(out) :: component
        end function

        integer(c_int) function c_register(component, partner, grid, options) bind(c, name='spindrift_register')
            import
            type(c_ptr), value :: component
            character(kind=c_char), intent(in) :: partner(*)
            type(c_grid), intent(in) :: grid
            type(c_ptr), intent(in) :: options(*)
        end function

        integer(c_int) function c_own_grid(component, grid) bind(c, name='spindrift_own_grid')
            import
            type(c_ptr), value :: component
            type(c_grid), intent(out) :: grid
        end function

        integer(c_int) function c_put(component, partner, field, count, until) bind(c, name='spindrift_put')
            import
            type(c_ptr), value :: component
            character(kind=c_char), intent(in) :: partner(*)
            type(c_array), intent(in) :: field
            integer(c_size_t), value :: count
            type(c_time), intent(in), optional :: until
        end function

        integer(c_int) function c_advance(component, until, progress, context, reached) &
            bind(c, name='spindrift_advance')
            import
            type(c_ptr), value :: component, context
            type(c_time), intent(in) :: until
            type(c_funptr), value :: progress
            type(c_time), intent(inout) :: reached
        end function

        integer(c_int) function c_get(component, partner, field, count, sampling) bind(c, name='spindrift_get')
            import
            type(c_ptr), value :: component
            character(kind=c_char), intent(in) :: partner(*)
            type(c_array), intent(in) :: field
            integer(c_size_t), value :: count
            integer(c_int), value :: sampling
        end function

        integer(c_int) function c_describe(component, description) bind(c, name='spindrift_describe')
            import
            type(c_ptr), value :: component
            type(c_description), intent(out) :: description
        end function

        integer(c_int) function c_get_budget(component, name, budget) bind(c, name='spindrift_get_budget')
            import
            type(c_ptr), value :: component
            character(kind=c_char), intent(in) :: name(*)
            type(spindrift_budget), intent(inout) :: budget
        end function

        integer(c_int) function c_state_sha256(component, hash) bind(c, name='spindrift_state_sha256')
            import
            type(c_ptr), value :: component
            character(kind=c_char), intent(inout) :: hash(65)
        end function

        integer(c_int) function c_snapshot(component, bytes, size) bind(c, name='spindrift_snapshot')
            import
            type(c_ptr), value :: component
            type(c_ptr), intent(out) :: bytes
            integer(c_size_t), intent(out) :: size
        end function

        integer(c_int) function c_restore(component, bytes, size, time) bind(c, name='spindrift_restore')
            import
            type(c_ptr), value :: component
            integer(c_int8_t), intent(in) :: bytes(*)
            integer(c_size_t), value :: size
            type(c_time), intent(inout) :: time
        end function

        integer(c_int) function c_finalize(component) bind(c, name='spindrift_finalize')
            import
            type(c_ptr), value :: component
        end function

        subroutine c_close(component) bind(c, name='spindrift_close')
            import
            type(c_ptr), value :: component
        end subroutine

        subroutine c_free(memory) bind(c, name='free')
            import
            type(c_ptr), value :: memory
        end subroutine

        integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
            import
            type(c_ptr), value :: text
        end function
    end interface

contains

    !> Drops the blanks with which Fortran pads text, and adds the NUL.
    pure function to_c(text) result(characters)
        character(*), intent(in) :: text
        character(kind=c_char) :: characters(len_trim(text) + 1)

        characters = transfer(trim(text)//c_null_char, characters)
    end function

    !> Returns the characters before the NUL, padded with blanks.
    pure function from_c(characters) result(text)
        character(kind=c_char), intent(in) :: characters(:)
        character(size(characters)) :: text
        integer :: i

        text = ''
        do i = 1, size(characters)
            if (characters(i) == c_null_char) exit
            text(i:i) = characters(i)
        end do
    end function

    subroutine read_c_text(pointer, text)
        type(c_ptr), intent(in) :: pointer
        character(:), allocatable, intent(out) :: text
        character(kind=c_char), pointer :: characters(:)

        call c_f_pointer(pointer, characters, [c_strlen(pointer)])
        text = from_c(characters)
    end subroutine

    !> Leaves out blank options.
    subroutine list_options(options, settings)
        character(*), intent(in), optional :: options(:)
        type(c_options), target, intent(out) :: settings
        integer :: i, given, listed

        given = 0
        if (present(options)) given = size(options)
        allocate (settings%texts(given), settings%list(given + 1))
        settings%list = c_null_ptr
        listed = 0
        do i = 1, given
            if (options(i) == '') cycle
            listed = listed + 1
            settings%texts(i)%characters = to_c(options(i))
            settings%list(listed) = c_loc(settings%texts(i)%characters)
        end do
    end subroutine

end module
