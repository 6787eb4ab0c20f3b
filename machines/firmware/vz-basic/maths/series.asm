; Polynomials, and the constants of the maths functions. Each series is a count and then the
; coefficients, highest power first, of a fit at Chebyshev points.

return_one:
        ld hl,one
        jp fetch_single

reciprocal:
        ld hl,one
        call load_single_at
        jp divide_single

add_constant:
        call load_single_at
        jp add_single

multiply_by_constant:
        call load_single_at
        jp multiply_single

; ACC = ACC x the series at HL in ACC squared.
odd_polynomial:
        call load_single
        push bc
        push de
        push hl
        call multiply_single
        pop hl
        call polynomial
        pop de
        pop bc
        jp multiply_single

polynomial:
        call load_single
        push bc
        push de
        ld a,(hl)
        inc hl
        call fetch_single
next_term:
        pop de
        pop bc
        dec a
        ret z
        push bc
        push de
        push af
        push hl
        call multiply_single
        pop hl
        call load_single_at
        push hl
        call add_single
        pop hl
        pop af
        jr next_term

minus_one:
        single 81h, 80h, 0
two_pi:
        single 83h, 49h, 0FDBh
half_pi:
        single 81h, 49h, 0FDBh
half:
        single 80h, 0, 0
log_of_2:
        single 80h, 31h, 7218h
log2_of_e:
        single 81h, 38h, 0AA3Bh

; sin 2 pi x, for x within 1/4
sine_series:
        db 5
        single 86h, 1Fh, 0A10h          ; 39.759827
        single 87h, 99h, 298Fh          ; -76.581173
        single 87h, 23h, 3478h          ; 81.602476
        single 86h, 0A5h, 5DE2h         ; -41.341681
        single 83h, 49h, 0FDBh          ; 6.2831853

; 2 artanh x, for x within 0.172
log_series:
        db 4
        single 7Fh, 19h, 3A68h          ; 0.29927373
        single 7Fh, 4Ch, 0ABB1h         ; 0.39974741
        single 80h, 2Ah, 0AAC4h         ; 0.66666816
        single 82h, 0, 0                ; 2

; 2^x, for x from 0 to 1
exp_series:
        db 7
        single 74h, 5Ah, 4AAAh          ; 0.00020817915
        single 77h, 26h, 5BD8h          ; 0.0012692166
        single 7Ah, 1Eh, 243Eh          ; 0.0096521951
        single 7Ch, 63h, 4FCCh          ; 0.055496024
        single 7Eh, 75h, 0FE1Fh         ; 0.2402272
        single 80h, 31h, 7218h          ; 0.69314717
one:
        single 81h, 0, 0

; arctan x, for x within 1
arctangent_series:
        db 9
        single 78h, 35h, 4A89h          ; 0.0027662835
        single 7Bh, 80h, 0DED2h         ; -0.015731249
        single 7Ch, 2Ch, 9880h          ; 0.042137624
        single 7Dh, 98h, 0B765h         ; -0.074568548
        single 7Dh, 59h, 76D8h          ; 0.10618371
        single 7Eh, 91h, 62ADh          ; -0.14197798
        single 7Eh, 4Ch, 0B77Eh         ; 0.19991872
        single 7Fh, 0AAh, 0AA47h        ; -0.33333037
        single 81h, 0, 0                ; 1
