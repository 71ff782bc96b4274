!> The cells on which a partner's fields lie, in degrees on the sphere or metres on a plane.
module spindrift_grids
    use spindrift_binding
    implicit none
    private
    public :: spindrift_grid, spindrift_rectilinear, spindrift_curvilinear, spindrift_corners, spindrift_mesh
    public :: grid_to_c, grid_from_c

    integer, parameter, public :: SPINDRIFT_SPHERE = 0, SPINDRIFT_PLANE = 1

    integer, parameter :: MOST_ARRAYS = 16

    type :: named_array
        type(c_text) :: name
        real(c_double), allocatable :: values(:)
    end type

    !> A field on it has the shape (nx, ny), or (nx) where ny is 0.
    type :: spindrift_grid
        integer :: surface = SPINDRIFT_SPHERE
        integer :: nx = 0, ny = 0
        integer, private :: start_index = 1
        integer, private :: array_count = 0
        type(named_array), private :: arrays(MOST_ARRAYS)
    contains
        !> Only the cells that are true take part.
        generic :: set_mask => set_mask_1, set_mask_2
        !> The angles, in radians, that turn vectors along the grid's axes.
        generic :: set_north_angle => set_north_angle_1, set_north_angle_2
        procedure :: array
        procedure, private :: set_mask_1, set_mask_2, set_north_angle_1, set_north_angle_2, set
    end type

    !> Takes corners of the shape (corners, nx, ny) or (corners, cells). A cell with fewer corners repeats one.
    interface spindrift_corners
        module procedure corners_in_rows, corners_in_a_list
    end interface

contains

    !> Takes the centres along each axis, in either direction, and optionally the n + 1 edges.
    type(spindrift_grid) function spindrift_rectilinear(x, y, x_bounds, y_bounds, surface) result(grid)
        real(c_double), intent(in) :: x(:), y(:)
        real(c_double), intent(in), optional :: x_bounds(:), y_bounds(:)
        integer, intent(in), optional :: surface

        call begin(grid, size(x), size(y), surface)
        call grid%set('x', x)
        call grid%set('y', y)
        if (present(x_bounds)) call grid%set('x_bounds', x_bounds)
        if (present(y_bounds)) call grid%set('y_bounds', y_bounds)
    end function

    !> Takes centres of the shape (nx, ny). The corners are inferred.
    type(spindrift_grid) function spindrift_curvilinear(x, y, surface) result(grid)
        real(c_double), intent(in) :: x(:, :), y(:, :)
        integer, intent(in), optional :: surface

        call begin(grid, size(x, 1), size(x, 2), surface)
        call grid%set('centre_x', [x])
        call grid%set('centre_y', [y])
    end function

    type(spindrift_grid) function corners_in_rows(x, y, surface) result(grid)
        real(c_double), intent(in) :: x(:, :, :), y(:, :, :)
        integer, intent(in), optional :: surface

        call begin(grid, size(x, 2), size(x, 3), surface)
        call grid%set('corner_x', [x])
        call grid%set('corner_y', [y])
    end function

    type(spindrift_grid) function corners_in_a_list(x, y, surface) result(grid)
        real(c_double), intent(in) :: x(:, :), y(:, :)
        integer, intent(in), optional :: surface

        call begin(grid, size(x, 2), 0, surface)
        call grid%set('corner_x', [x])
        call grid%set('corner_y', [y])
    end function

    !> Takes nodes, and cell_nodes(corners, cells), counted from 1. A cell with fewer corners ends in 0 or less.
    type(spindrift_grid) function spindrift_mesh(node_x, node_y, cell_nodes, surface) result(grid)
        real(c_double), intent(in) :: node_x(:), node_y(:)
        integer, intent(in) :: cell_nodes(:, :)
        integer, intent(in), optional :: surface
        real(c_double), allocatable :: cell_start(:)
        integer :: cell

        call begin(grid, size(cell_nodes, 2), 0, surface)
        allocate (cell_start(grid%nx + 1), source=0.0_c_double)
        do cell = 1, grid%nx
            cell_start(cell + 1) = cell_start(cell) + count(cell_nodes(:, cell) > 0)
        end do
        call grid%set('node_x', node_x)
        call grid%set('node_y', node_y)
        call grid%set('cell_nodes', real(pack(cell_nodes, cell_nodes > 0), c_double))
        call grid%set('cell_start', cell_start)
    end function

    !> Returns one of the grid's arrays by its name in the protocol, such as node_x; an empty one if there is none.
    !> cell_nodes counts from 1, and cell_start from 0.
    function array(self, name) result(values)
        class(spindrift_grid), intent(in) :: self
        character(*), intent(in) :: name
        real(c_double), allocatable :: values(:)
        integer :: place

        place = place_of(self, name)
        if (place <= self%array_count) then
            allocate (values, source=self%arrays(place)%values)
        else
            allocate (values(0))
        end if
    end function

    subroutine set_mask_1(self, active)
        class(spindrift_grid), intent(inout) :: self
        logical, intent(in) :: active(:)

        call self%set('mask', merge(1.0_c_double, 0.0_c_double, active))
    end subroutine

    subroutine set_mask_2(self, active)
        class(spindrift_grid), intent(inout) :: self
        logical, intent(in) :: active(:, :)

        call self%set_mask([active])
    end subroutine

    subroutine set_north_angle_1(self, radians)
        class(spindrift_grid), intent(inout) :: self
        real(c_double), intent(in) :: radians(:)

        call self%set('north_angle', radians)
    end subroutine

    subroutine set_north_angle_2(self, radians)
        class(spindrift_grid), intent(inout) :: self
        real(c_double), intent(in) :: radians(:, :)

        call self%set('north_angle', [radians])
    end subroutine

    !> Describes a grid for C. The view points into the grid and the arrays.
    subroutine grid_to_c(grid, arrays, view)
        type(spindrift_grid), target, intent(in) :: grid
        type(c_array), allocatable, target, intent(out) :: arrays(:)
        type(c_grid), intent(out) :: view
        integer :: i

        allocate (arrays(MOST_ARRAYS))
        do i = 1, grid%array_count
            arrays(i) = c_array(c_loc(grid%arrays(i)%name%characters), c_null_ptr, c_null_ptr, &
                                size(grid%arrays(i)%values, kind=c_size_t))
            if (arrays(i)%count > 0) arrays(i)%values = c_loc(grid%arrays(i)%values)
        end do
        view = c_grid(grid%surface, grid%nx, grid%ny, grid%start_index, c_loc(arrays), grid%array_count)
    end subroutine

    subroutine grid_from_c(view, grid)
        type(c_grid), intent(in) :: view
        type(spindrift_grid), intent(out) :: grid
        type(c_array), pointer :: arrays(:)
        real(c_double), pointer :: values(:)
        character(:), allocatable :: name
        integer :: i

        call begin(grid, int(view%nx), int(view%ny), int(view%surface))
        call c_f_pointer(view%arrays, arrays, [view%array_count])
        do i = 1, min(size(arrays), MOST_ARRAYS)
            call read_c_text(arrays(i)%name, name)
            call c_f_pointer(arrays(i)%values, values, [arrays(i)%count])
            call grid%set(name, values + merge(grid%start_index - view%start_index, 0, name == 'cell_nodes'))
        end do
    end subroutine

    subroutine begin(grid, nx, ny, surface)
        type(spindrift_grid), intent(out) :: grid
        integer, intent(in) :: nx, ny
        integer, intent(in), optional :: surface

        grid%nx = nx
        grid%ny = ny
        if (present(surface)) grid%surface = surface
    end subroutine

    subroutine set(self, name, values)
        class(spindrift_grid), intent(inout) :: self
        character(*), intent(in) :: name
        real(c_double), intent(in) :: values(:)
        integer :: place

        place = place_of(self, name)
        self%array_count = max(self%array_count, place)
        self%arrays(place)%name%characters = to_c(name)
        self%arrays(place)%values = values
    end subroutine

    !> Returns where the array of this name is, or else the first free place.
    integer function place_of(grid, name) result(place)
        type(spindrift_grid), intent(in) :: grid
        character(*), intent(in) :: name

        do place = 1, grid%array_count
            if (from_c(grid%arrays(place)%name%characters) == name) return
        end do
    end function

end module
