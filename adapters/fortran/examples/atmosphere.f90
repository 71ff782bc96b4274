!> A slab of air on a ten-degree grid, coupled for two days to the ocean of examples/climate.yaml.
!>
!>     C dT/dt = B (T_radiative - T) - f H,    H = k (T - SST)
!>
!> H is the heat flux into the sea, and f the sea's part of a cell. The winds are prescribed.
!> Takes the server's HOST:PORT, and then any options of connect, such as token_file=token.
program atmosphere
    use, intrinsic :: iso_fortran_env, only: real64
    use spindrift
    implicit none

    integer, parameter :: nx = 36, ny = 18, windows = 8
    integer, parameter :: period = 6*3600                  ! s
    real(real64), parameter :: capacity = 1e7_real64       ! C, J m-2 K-1
    real(real64), parameter :: radiation = 2               ! B, W m-2 K-1
    real(real64), parameter :: transfer_rate = 30          ! k, W m-2 K-1
    real(real64), parameter :: radius = 6371e3_real64      ! m
    real(real64), parameter :: degree = acos(-1.0_real64)/180

    type(spindrift_component) :: ocean
    type(spindrift_time) :: now
    type(spindrift_budget) :: heat
    real(real64) :: lon(nx), lat(ny), given_to_sea
    real(real64), dimension(nx, ny) :: latitude, area, radiative, temperature, sea, sst, flux
    character(4096), allocatable :: arguments(:)
    integer :: i, window

    if (command_argument_count() == 0) error stop 'usage: atmosphere HOST:PORT [KEY=VALUE ...]'
    allocate (arguments(command_argument_count()))
    do i = 1, size(arguments)
        call get_command_argument(i, arguments(i))
    end do

    lon = [(10*i - 5, i=1, nx)]
    lat = [(10*i - 95, i=1, ny)]
    latitude = spread(lat*degree, 1, nx)
    area = radius**2*10*degree*(sin(latitude + 5*degree) - sin(latitude - 5*degree))
    radiative = 35*cos(latitude)**2 - 5
    temperature = radiative
    given_to_sea = 0

    call ocean%connect(arguments(1), 'climate.yaml', arguments(2:))
    call ocean%register('air', spindrift_rectilinear(lon, lat), ['calendar=noleap'])
    call ocean%get('air', 'sea_area_fraction', sea)

    print '(a16, 3a24)', 'time', 'mean air (degC)', 'air gave (J)', 'ocean took (J)'
    do window = 1, windows
        call ocean%get('air', 'sea_surface_temperature', sst, unit='degC', mean=.true.)
        flux = 0
        where (sea > 0) flux = transfer_rate*(temperature - sst)

        call ocean%put('air', 'surface_downward_heat_flux_in_sea_water', flux)
        call ocean%put('air', 'surface_downward_eastward_stress', -0.1_real64*cos(4*latitude))
        call ocean%put('air', 'surface_downward_northward_stress', 0*latitude)
        call ocean%advance(spindrift_time(window*period), reached=now)

        temperature = temperature + period*(radiation*(radiative - temperature) - sea*flux)/capacity
        given_to_sea = given_to_sea + period*sum(area*sea*flux)

        call ocean%get_budget('heat', heat)
        print '(a16, 3es24.15)', now%date, sum(area*temperature)/sum(area), given_to_sea, heat%received
    end do
    call ocean%finalize()
end program
